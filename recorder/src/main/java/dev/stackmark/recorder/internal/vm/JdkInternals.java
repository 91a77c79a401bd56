package dev.stackmark.recorder.internal.vm;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;

/** Exports the two JDK packages that this one compiles against, so that users need no JVM flags. */
final class JdkInternals {
    private static final int TRUSTED_MODES = -1;

    /** Whether the other classes of this package can be loaded. */
    static final boolean EXPORTED = export("jdk.internal.misc") && export("jdk.internal.loader");

    private JdkInternals() {}

    private static boolean export(String packageName) {
        Module base = Object.class.getModule();
        Module ours = JdkInternals.class.getModule();
        if (base.isExported(packageName, ours)) {
            return true;
        }
        try {
            MethodType type = MethodType.methodType(void.class, String.class, Module.class);
            MethodHandle addExports = trustedLookup().findVirtual(Module.class, "implAddExports", type);
            addExports.invokeExact(base, packageName, ours);
            return true;
        } catch (Throwable unsupported) {
            return false;
        }
    }

    // sun.misc.Unsafe could fetch the JDK's own lookup, but from JDK 24 on it prints a warning.
    private static MethodHandles.Lookup trustedLookup() throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Constructor<?> hidden = MethodHandles.Lookup.class.getDeclaredConstructor(Class.class, Class.class, int.class);
        Constructor<?> callable = (Constructor<?>) factory.getMethod(
                        "newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), MethodHandles.Lookup.class, hidden);
        return (MethodHandles.Lookup) callable.newInstance(Object.class, null, TRUSTED_MODES);
    }
}
