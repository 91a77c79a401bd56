package dev.stackmark.recorder.internal.vm;

import jdk.internal.misc.Unsafe;

/**
 * The lowest stack pointer from which a thread has probed for room. From JDK 19 on, HotSpot's interpreter skips the probe
 * above it, so code that goes no deeper than its thread has been before leaves no marks below its frames.
 */
public final class GrowthWatermark {
    private static final long ABSENT = -1;
    private static final long WORD = Long.BYTES;

    /** In a JavaThread. The next word holds the stack's base, which is also a new thread's watermark. */
    private static final long OFFSET = find();

    private GrowthWatermark() {}

    /**
     * Makes a thread probe afresh. It does nothing on a JVM that has no watermark.
     *
     * @param javaThread the {@code Thread.eetop} of any thread that stays alive meanwhile
     */
    public static void reset(long javaThread) {
        if (OFFSET != ABSENT && javaThread != 0) {
            Unsafe unsafe = Unsafe.getUnsafe();
            unsafe.putLongVolatile(null, javaThread + OFFSET, unsafe.getLong(javaThread + OFFSET + WORD));
        }
    }

    private static long find() {
        try {
            if (!JdkInternals.EXPORTED || Unsafe.getUnsafe().addressSize() != WORD) {
                return ABSENT;
            }
            Unsafe unsafe = Unsafe.getUnsafe();
            long eetop = unsafe.objectFieldOffset(Thread.class, "eetop");
            long own = unsafe.getLong(Thread.currentThread(), eetop);
            return search(own != 0 ? own : unsafe.getLong(systemThread(), eetop), new VmStructs());
        } catch (UnsupportedOperationException | LinkageError | InternalError notHotSpot) {
            return ABSENT;
        }
    }

    /** A virtual thread has no JavaThread. The first of the JVM's own threads has one for as long as the JVM runs. */
    private static Thread systemThread() {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        Thread[] first = {Thread.currentThread()};
        group.enumerate(first, false);
        return first[0];
    }

    /**
     * The VM's tables leave the field out, so it is known by its neighbours. Five words in a row hold the stack's base, the
     * lowest that the watermark may go, the watermark, the base again, and the end. Older JVMs lack the second and third.
     */
    private static long search(long javaThread, VmStructs structs) {
        if (javaThread == 0) {
            return ABSENT;
        }
        Unsafe unsafe = Unsafe.getUnsafe();
        long base = unsafe.getLong(javaThread + structs.threadField("_stack_base"));
        long end = base - unsafe.getLong(javaThread + structs.threadField("_stack_size"));
        // That field follows the five, and keeps the search inside the JavaThread.
        for (long offset = structs.threadField("_exception_pc") - 2 * WORD; offset >= 2 * WORD; offset -= WORD) {
            long at = javaThread + offset;
            long lowest = unsafe.getLong(at - WORD);
            long watermark = unsafe.getLong(at);
            if (unsafe.getLong(at - 2 * WORD) == base
                    && end < lowest
                    && lowest < watermark
                    && watermark <= base
                    && unsafe.getLong(at + WORD) == base
                    && unsafe.getLong(at + 2 * WORD) == end) {
                return offset;
            }
        }
        return ABSENT;
    }
}
