package dev.stackmark.recorder.internal.vm;

import java.util.Objects;
import jdk.internal.misc.Unsafe;

/**
 * A second guard zone, further up the calling thread's stack, which HotSpot takes for the real one until it is removed. It
 * shortens a stack by megabytes in microseconds; ballast would have to write all of them.
 *
 * <p>Java cannot protect pages, so HotSpot is led to do it. It protects the zone at what it takes for the stack's end when
 * a native call returns and finds the zone marked as open, and it opens the zone when its own code touches it.
 *
 * <p>The zone moves only under the monitor of the {@link Thread}. To read another thread's stack, hold that monitor, and
 * take the stack's size from its JavaThread meanwhile.
 */
public final class RaisedGuard {
    /** A mistake here would crash the JVM, which no self-test survives. So this keeps to what it was written against. */
    private static final int NEWEST_JDK = 25;

    public static final boolean SUPPORTED = OverflowFields.FOUND != null
            && System.getProperty("os.name", "").equals("Linux")
            && Runtime.version().feature() <= NEWEST_JDK;

    private final Unsafe unsafe = Unsafe.getUnsafe();
    private final OverflowFields fields = Objects.requireNonNull(OverflowFields.FOUND);
    private final ThreadStack stack;
    private final long thread;
    private final long guardBytes;
    private final long rise;

    private RaisedGuard(ThreadStack stack, long guardBytes, long bytes) {
        this.stack = stack;
        this.thread = fields.currentThread();
        this.guardBytes = guardBytes;
        this.rise = bytes - bytes % unsafe.pageSize();
    }

    /** Raises a zone of {@code guardBytes} by the whole pages in {@code bytes}. The caller needs room above it. */
    public static RaisedGuard raise(ThreadStack stack, long guardBytes, long bytes) {
        RaisedGuard guard = new RaisedGuard(stack, guardBytes, bytes);
        synchronized (Thread.currentThread()) {
            guard.add(guard.fields.end, guard.rise);
            guard.moveLimits(guard.rise);
            guard.protect();
        }
        return guard;
    }

    /** How much higher than the real zone this one is. */
    public long rise() {
        return rise;
    }

    /** Gives the thread its whole stack back, with zeros where the zone was. */
    public void remove() {
        long zone = stack.end() + rise;
        long word = zone + guardBytes - OverflowFields.WORD;
        synchronized (Thread.currentThread()) {
            if (unsafe.getInt(thread + fields.guardState) != OverflowFields.GUARDED) {
                protect();
            }
            // One native call must both touch the zone and put the real end back, or its return would protect this
            // zone again. So the real end is copied into the zone, and from there into the JavaThread.
            copyReversed(stack.end(), word);
            unsafe.copySwapMemory(null, word, null, thread + fields.end, Long.BYTES, Long.BYTES);
            moveLimits(-rise);
        }
        stack.fill(zone, zone + guardBytes, (byte) 0);
    }

    /** No compiler inlines a copy that swaps bytes, so it is always the JVM's own code that touches the address. */
    private void copyReversed(long value, long address) {
        unsafe.copySwapMemory(new long[] {value}, stack.firstElement(), null, address, Long.BYTES, Long.BYTES);
    }

    private void protect() {
        unsafe.putInt(thread + fields.guardState, OverflowFields.OPENED);
        stack.pointer(); // A native call.
    }

    /** HotSpot compares with these before a large frame, a call from native code, and a probe that it might skip. */
    private void moveLimits(long bytes) {
        add(fields.frameLimit, bytes);
        add(stack.sizeField(), -bytes);
        if (fields.hasWatermark) {
            add(fields.safeLimit, bytes);
            GrowthWatermark.reset(thread);
        }
    }

    private void add(long field, long bytes) {
        unsafe.putLong(thread + field, unsafe.getLong(thread + field) + bytes);
    }
}
