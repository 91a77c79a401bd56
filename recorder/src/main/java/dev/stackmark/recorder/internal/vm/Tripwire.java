package dev.stackmark.recorder.internal.vm;

import jdk.internal.misc.Unsafe;

/**
 * Shows that a thread has overflowed, whatever became of the error. HotSpot keeps no such record, so this goes by three
 * traces that an overflow leaves. An instance is for one run, on the thread that set it.
 */
public final class Tripwire {
    /** How far above the stack's base the reserved zone's activation is put. */
    static final long SLACK = Long.BYTES;

    /** The first bytes of {@code mov [rsp + disp32], eax}, with which x86-64 code probes for room. */
    static final int X86_PROBE = 0x248489;

    /** {@code str xzr, [x9]} and {@code str xzr, [sp, x9]}, with which arm64 code does. */
    private static final int ARM_PROBE = 0xF900_013F;

    private static final int ARM_INDEXED_PROBE = 0xF829_6BFF;

    /** A signal's frame and its handler's lie within this distance of the last Java frame. */
    private static final long SIGNAL_BYTES = 24 * 1024;

    private final Unsafe unsafe = Unsafe.getUnsafe();
    private final ThreadStack stack;
    private final long lastTrapPc;
    private final long activation;

    /** The lowest address that a probe may touch, and that a Java frame may; both 0 if they are not known. */
    private long limit;

    private long lastFrame;
    private long end;

    private Tripwire(ThreadStack stack) {
        this.stack = stack;
        this.lastTrapPc = stack.javaThread() + stack.lastTrapPcField();
        OverflowFields fields = OverflowFields.FOUND;
        this.activation = fields == null ? 0 : stack.javaThread() + fields.activation;
    }

    /** Forgets the earlier overflows of the calling thread, whose stack this is. */
    public static Tripwire set(ThreadStack stack) {
        Tripwire wire = new Tripwire(stack);
        wire.unsafe.putLong(wire.lastTrapPc, 0);
        if (wire.activation != 0) {
            wire.unsafe.putLong(wire.activation, stack.base() + SLACK);
        }
        return wire;
    }

    /** Also clears the stack where an overflow's signal would land, so that it can be found after other traps. */
    public void awaitSignal(long limit, long guardBytes, long shadowBytes) {
        this.end = limit - guardBytes;
        this.limit = limit;
        this.lastFrame = (limit + shadowBytes) & -Long.BYTES;
        stack.fill(Math.max(limit, lastFrame - SIGNAL_BYTES), lastFrame, (byte) 0);
    }

    /** Whether the thread has overflowed since. */
    public boolean tripped() {
        // A lock may go on into the reserved zone, and then HotSpot puts the base back. Any higher address means the
        // same.
        if (activation != 0 && !unsafe.compareAndSetLong(null, activation, stack.base() + SLACK, stack.base())) {
            return true;
        }
        long pc = unsafe.getLong(lastTrapPc);
        return pc != 0 && (isProbe(unsafe.getIntUnaligned(null, pc)) || signalRemains());
    }

    private static boolean isProbe(int instruction) {
        return (instruction & 0xFFFFFF) == X86_PROBE || instruction == ARM_PROBE || instruction == ARM_INDEXED_PROBE;
    }

    /** A null check, a division by zero or a safepoint has trapped last. An overflow leaves addresses of the guard zone. */
    private boolean signalRemains() {
        if (lastFrame == 0) {
            return false;
        }
        for (long word : stack.read(Math.max(limit, lastFrame - SIGNAL_BYTES), lastFrame)) {
            if (word > end && word < limit) {
                return true;
            }
        }
        return false;
    }
}
