package dev.stackmark.recorder.intermodule.aside;

import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Technique;
import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.util.Optional;

/**
 * How deep one thread goes between the tasks that a painting meter runs on it. The meter leaves the dead stack zeroed after
 * each, so this must be read before each. It looks only just below the record so far, which takes microseconds.
 */
public final class OutsideMark {
    /** Frames and probes leave a word in every page that they pass. */
    private static final long WINDOW_BYTES = 8 * 1024;

    /** Compiled code leaves a gap between its last frame and its probes. */
    private static final long LONGEST_GAP_BYTES = 96 * 1024;

    /** No guard zone is larger. */
    private static final long GUARD_BYTES = 256 * 1024;

    private final Thread thread = Thread.currentThread();
    private final ThreadStack stack;
    private final long origin;
    private long mark;

    private OutsideMark(ThreadStack stack) {
        this.stack = stack;
        mark = stack.pointer() & -Long.BYTES;
        follow();
        origin = mark;
    }

    /** Counts from the caller's frame, on a thread that has room for the meter's ceiling. */
    public static Optional<OutsideMark> start(StackMeter meter) {
        if (meter.technique() != Technique.PAINTING) {
            return Optional.empty();
        }
        meter.measure(() -> {}, 0);
        return ThreadStack.current().map(OutsideMark::new);
    }

    /** It does nothing on another thread. */
    public void read() {
        if (thread.equals(Thread.currentThread()) && lowestInWindow(mark) < mark) {
            follow();
        }
    }

    public long bytes() {
        return origin - mark;
    }

    private void follow() {
        for (long to = mark; mark - to < LONGEST_GAP_BYTES; to -= WINDOW_BYTES) {
            long lowest = lowestInWindow(to);
            mark = lowest < to ? lowest : mark;
        }
    }

    private long lowestInWindow(long to) {
        return to - WINDOW_BYTES < stack.end() + GUARD_BYTES ? to : stack.firstOtherThan(0, to - WINDOW_BYTES, to);
    }
}
