package dev.stackmark.recorder.internal.vm;

import java.util.Optional;
import jdk.internal.misc.Unsafe;

/**
 * Where the stack of any platform thread lies.
 *
 * @param javaThread the JVM's own description of the thread
 * @param ownSize whether the thread asked for a size, and so ignores {@code -Xss}
 */
public record ThreadBounds(long javaThread, long base, long end, boolean ownSize) {
    private static final Unsafe UNSAFE = Unsafe.getUnsafe();
    private static final VmStructs STRUCTS = new VmStructs();
    private static final long JAVA_THREAD = UNSAFE.objectFieldOffset(Thread.class, "eetop");
    private static final long BASE = STRUCTS.threadField("_stack_base");
    private static final long SIZE = STRUCTS.threadField("_stack_size");

    /** From JDK 19 on, a platform thread keeps some of its fields in another object. */
    private static final long HOLDER =
            Runtime.version().feature() < 19 ? 0 : UNSAFE.objectFieldOffset(Thread.class, "holder");

    /** Empty for a virtual thread, and for one that has not started. The thread must not end meanwhile. */
    public static Optional<ThreadBounds> of(Thread thread) {
        long javaThread = UNSAFE.getLongVolatile(thread, JAVA_THREAD);
        long base = javaThread == 0 ? 0 : UNSAFE.getLong(javaThread + BASE);
        long size = base == 0 ? 0 : UNSAFE.getLong(javaThread + SIZE);
        return size == 0
                ? Optional.empty()
                : Optional.of(new ThreadBounds(javaThread, base, base - size, askedSize(thread) > 0));
    }

    private static long askedSize(Thread thread) {
        Object holder = HOLDER == 0 ? thread : UNSAFE.getReference(thread, HOLDER);
        return UNSAFE.getLong(
                holder, UNSAFE.objectFieldOffset(HOLDER == 0 ? Thread.class : holder.getClass(), "stackSize"));
    }

    public long size() {
        return base - end;
    }
}
