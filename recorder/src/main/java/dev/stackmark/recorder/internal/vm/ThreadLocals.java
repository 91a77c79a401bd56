package dev.stackmark.recorder.internal.vm;

import jdk.internal.misc.Unsafe;

/** Lets one thread stand in for another that is waiting for it. */
public final class ThreadLocals {
    private static final long[] MAP_OFFSETS = mapOffsets();

    private ThreadLocals() {}

    /** Exchanges all thread-local values of two threads. It does nothing on a JVM that hides them. */
    public static void swap(Thread one, Thread other) {
        for (long offset : MAP_OFFSETS) {
            Unsafe unsafe = Unsafe.getUnsafe();
            unsafe.putReference(
                    one, offset, unsafe.getAndSetReference(other, offset, unsafe.getReference(one, offset)));
        }
    }

    private static long[] mapOffsets() {
        if (!JdkInternals.EXPORTED) {
            return new long[0];
        }
        try {
            return new long[] {
                Unsafe.getUnsafe().objectFieldOffset(Thread.class, "threadLocals"),
                Unsafe.getUnsafe().objectFieldOffset(Thread.class, "inheritableThreadLocals")
            };
        } catch (LinkageError | InternalError noSuchField) {
            return new long[0];
        }
    }
}
