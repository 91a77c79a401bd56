package dev.stackmark.recorder.internal.vm;

import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * Where a JavaThread keeps what it knows about overflows. The VM's tables leave these fields out, so they are found by the
 * pattern that they make, a word each:
 *
 * <pre>
 * guard state   0 to 3
 * frame limit   within the stack
 * activation    the stack's base, except while a method uses the reserved zone
 * safe limit    within the stack; from JDK 19 on
 * watermark     between that and the base; from JDK 19 on
 * base
 * end
 * </pre>
 *
 * <p>This runs while a watched JVM starts, so it does without lambdas.
 */
final class OverflowFields {
    static final long WORD = Long.BYTES;

    /** Guard states: the pages are protected, or an overflow has opened them. */
    static final int GUARDED = 3;

    static final int OPENED = 2;

    /** For a JVM without tables. Every HotSpot that is known has the fields before this offset. */
    private static final long BLIND_SEARCH_BYTES = 2048;

    /** Null on a JVM that does not show the pattern. */
    static final @Nullable OverflowFields FOUND = find();

    final boolean hasWatermark;
    final long guardState;
    final long frameLimit;
    final long activation;
    final long safeLimit;
    final long watermark;
    final long base;
    final long end;
    private final long eetop;

    private OverflowFields(long eetop, long base, boolean hasWatermark) {
        this.eetop = eetop;
        this.hasWatermark = hasWatermark;
        this.base = base;
        end = base + WORD;
        watermark = base - WORD;
        safeLimit = base - 2 * WORD;
        activation = base - (hasWatermark ? 3 : 1) * WORD;
        frameLimit = activation - WORD;
        guardState = frameLimit - WORD;
    }

    /** The address of the calling thread's JavaThread, or 0 on a virtual thread. */
    long currentThread() {
        return Unsafe.getUnsafe().getLong(Thread.currentThread(), eetop);
    }

    private static @Nullable OverflowFields find() {
        try {
            if (!JdkInternals.EXPORTED
                    || Unsafe.getUnsafe().addressSize() != WORD
                    || System.getProperty("java.vm.name", "").contains("J9")) {
                return null;
            }
            long eetop = Unsafe.getUnsafe().objectFieldOffset(Thread.class, "eetop");
            long own = Unsafe.getUnsafe().getLong(Thread.currentThread(), eetop);
            long javaThread = own != 0 ? own : Unsafe.getUnsafe().getLong(systemThread(), eetop);
            return javaThread == 0 ? null : search(javaThread, eetop);
        } catch (LinkageError | InternalError notHotSpot) {
            return null;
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

    private static @Nullable OverflowFields search(long javaThread, long eetop) {
        long last = searchBytes() - 2 * WORD;
        for (long base = 5 * WORD; base <= last; base += WORD) {
            for (boolean hasWatermark : new boolean[] {false, true}) {
                OverflowFields candidate = new OverflowFields(eetop, base, hasWatermark);
                if (candidate.matches(javaThread)) {
                    return candidate;
                }
            }
        }
        return null;
    }

    /** Keeps the search inside the JavaThread, by a field that follows the pattern. */
    private static long searchBytes() {
        try {
            return new VmStructs().threadField("_exception_pc");
        } catch (UnsupportedOperationException | LinkageError noTables) {
            return BLIND_SEARCH_BYTES;
        }
    }

    private boolean matches(long javaThread) {
        Unsafe unsafe = Unsafe.getUnsafe();
        long top = unsafe.getLong(javaThread + base);
        long reserved = unsafe.getLong(javaThread + activation);
        if (reserved != top && reserved != top + Tripwire.SLACK) {
            return false;
        }
        long bottom = unsafe.getLong(javaThread + end);
        int state = unsafe.getInt(javaThread + guardState);
        boolean common = state >= 0 && state <= GUARDED && ascending(0, bottom, top);
        if (!common || !ascending(bottom, unsafe.getLong(javaThread + frameLimit), top)) {
            return false;
        }
        long safe = unsafe.getLong(javaThread + safeLimit);
        return !hasWatermark
                || (ascending(bottom, safe, top) && ascending(safe, unsafe.getLong(javaThread + watermark), top + 1));
    }

    private static boolean ascending(long low, long middle, long high) {
        return low < middle && middle < high;
    }
}
