package dev.stackmark.recorder.internal.agent;

import dev.stackmark.recorder.internal.bytecode.ClassFile;
import dev.stackmark.recorder.internal.bytecode.ClassFilter;
import dev.stackmark.recorder.internal.bytecode.ClassMarker;
import dev.stackmark.recorder.internal.bytecode.MalformedClassException;
import dev.stackmark.recorder.internal.frames.Diagnostics;
import dev.stackmark.recorder.internal.frames.Probes;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Marks the chosen classes as they are loaded. The JDK's own are left alone, since the recorder runs on them. */
final class MarkingTransformer implements ClassFileTransformer {
    private final ClassFilter filter;
    private final Set<String> blindLoaders = ConcurrentHashMap.newKeySet();

    MarkingTransformer(ClassFilter filter) {
        this.filter = filter;
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String internalName,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (loader == null || internalName == null || belongsToJdk(loader, internalName)) {
            return null;
        }
        String name = internalName.replace('/', '.');
        if (!filter.accepts(name) || !seesRecorder(loader, name)) {
            return null;
        }
        try {
            ClassMarker.Result result = ClassMarker.mark(new ClassFile(bytes));
            result.warnings().forEach(Diagnostics::warn);
            return result.functions().isEmpty() ? null : result.bytes();
        } catch (MalformedClassException e) {
            Diagnostics.warn(name + " is not recorded: " + e.getMessage());
            return null;
        }
    }

    private static boolean belongsToJdk(ClassLoader loader, String internalName) {
        return loader.equals(ClassLoader.getPlatformClassLoader()) || internalName.startsWith("jdk/");
    }

    private boolean seesRecorder(ClassLoader loader, String className) {
        try {
            if (Class.forName(Probes.class.getName(), false, loader) == Probes.class) {
                return true;
            }
        } catch (ClassNotFoundException isolated) {
            // Reported below, like a loader that has a copy of its own.
        }
        if (blindLoaders.add(loader.getClass().getName())) {
            Diagnostics.warn(className + " and others of its class loader are not recorded: it cannot see the agent");
        }
        return false;
    }
}
