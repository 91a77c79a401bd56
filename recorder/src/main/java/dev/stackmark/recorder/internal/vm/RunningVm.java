package dev.stackmark.recorder.internal.vm;

import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jdk.internal.misc.Unsafe;
import jdk.internal.misc.VM;

/** What the agent needs of the JVM and can get from {@code java.base} alone, which is all that a program must have. */
public final class RunningVm {
    private RunningVm() {}

    /** Lets the recorder's classes in {@code loader} use the JDK's internals. It must come before any other call. */
    public static void open(Instrumentation instrumentation, ClassLoader loader) {
        Set<Module> recorder = Set.of(loader.getUnnamedModule());
        instrumentation.redefineModule(
                Object.class.getModule(),
                Set.of(),
                Map.of("jdk.internal.misc", recorder, "jdk.internal.loader", recorder),
                Map.of(),
                Set.of(),
                Map.of());
    }

    /** The JVM's options, from its command line and its environment. */
    public static List<String> options() {
        String[] options = VM.getRuntimeArguments();
        return options == null ? List.of() : List.of(options);
    }

    /** Adds a class to the JDK's own, where every class loader finds it. The boot class path would cost class sharing. */
    public static Class<?> defineInJdk(String name, byte[] classFile) {
        return Unsafe.getUnsafe().defineClass(name, classFile, 0, classFile.length, null, null);
    }
}
