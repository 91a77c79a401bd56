package dev.stackmark.recorder.internal.agent;

import dev.stackmark.recorder.StackRecorder;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.recorder.intermodule.aside.OtherThreads;
import dev.stackmark.recorder.intermodule.sighting.WatchOptions;
import dev.stackmark.recorder.internal.bytecode.ClassFilter;
import dev.stackmark.recorder.internal.frames.Diagnostics;
import dev.stackmark.recorder.internal.vm.RunningVm;
import dev.stackmark.recorder.internal.watch.Watcher;
import java.io.UncheckedIOException;
import java.lang.instrument.Instrumentation;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Starts what the agent's argument asks for: {@code watch=DIR}, or {@code include=GLOB,exclude=GLOB,log=FILE,stop=NAME}. */
public final class Agent {
    private static final int BAD_USAGE = 2;

    private Agent() {}

    public static void premain(@Nullable String argument, Instrumentation instrumentation)
            throws ReflectiveOperationException, MalformedURLException, InterruptedException {
        String text = Objects.requireNonNullElse(argument, "");
        if (text.startsWith(WatchOptions.PREFIX)) {
            watch(text, instrumentation);
            return;
        }
        RunningVm.open(instrumentation, Agent.class.getClassLoader());
        if (text.equals(OtherThreads.ARGUMENT)) {
            OtherThreads.install(instrumentation);
        } else {
            record(text, instrumentation);
        }
    }

    /** The watcher gets a class loader of its own, so that the JDK's internals stay closed to the program. */
    private static void watch(String argument, Instrumentation instrumentation)
            throws ReflectiveOperationException, MalformedURLException {
        URL[] code = {
            CodeSource.of(Agent.class).toUri().toURL(),
            CodeSource.of(ClassReader.class).toUri().toURL()
        };
        var loader = new URLClassLoader("stackmark", code, ClassLoader.getPlatformClassLoader());
        RunningVm.open(instrumentation, loader);
        Class.forName(Watcher.class.getName(), true, loader)
                .getMethod("start", String.class, Instrumentation.class)
                .invoke(null, argument, instrumentation);
    }

    private static void record(String argument, Instrumentation instrumentation) throws InterruptedException {
        try {
            AgentOptions options = AgentOptions.parse(argument);
            options.log().ifPresent(log -> System.setProperty(StackRecorder.LOG_PROPERTY, log));
            options.stop().ifPresent(name -> System.setProperty(StackRecorder.STOP_PROPERTY, name));
            StackRecorder.init();
            UnrecordedDepth.follow(instrumentation);
            instrumentation.addTransformer(
                    new MarkingTransformer(new ClassFilter(options.includes(), options.excludes())));
        } catch (IllegalArgumentException | UncheckedIOException e) {
            // An exception from here would abort the JVM with a native stack dump.
            Diagnostics.warn(String.valueOf(e.getMessage()));
            System.exit(BAD_USAGE);
        }
    }
}
