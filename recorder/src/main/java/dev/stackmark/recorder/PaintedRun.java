package dev.stackmark.recorder;

import dev.stackmark.recorder.intermodule.proc.HighWaterMark;
import dev.stackmark.recorder.internal.vm.ThreadStack;
import org.jspecify.annotations.Nullable;

/** One run of a task, or of just the ballast, above painted stack. */
final class PaintedRun extends ConfinedRun {
    private static final long MIN_PAINT_BYTES = 24 * 1024;

    private final long ceilingBytes;
    private final long likelyBytes;

    /** Painting is cheap and reading is not. So the paint goes further than is likely, and is read only if it must be. */
    private Paint all = new Paint(0, 0);

    private Paint likely = all;
    private long limit;
    private long depth;
    private boolean exact;

    PaintedRun(Geometry geometry, long ceilingBytes, long expectedBytes, @Nullable Task code) {
        super(geometry, ceilingBytes, code);
        this.ceilingBytes = ceilingBytes;
        long expected = Math.max(0, Math.min(expectedBytes, ceilingBytes));
        likelyBytes = Budgets.roundUp(MIN_PAINT_BYTES + expected + expected / 8, Budgets.STEP);
    }

    Measurement measure() {
        Outcome outcome = visit();
        if (depth < Ballast.CALL_BYTES) {
            throw new UnsupportedOperationException("cannot measure: this JVM changed the frames of the ballast");
        }
        // The thread may have had more than the ceiling, and the verdict must not depend on that.
        return new Measurement(
                Budgets.roundUp(depth, Budgets.STEP),
                exact,
                depth > ceilingBytes ? new Outcome(true, outcome.thrown()) : outcome);
    }

    /** How far below its entry the task probed. */
    long depth() {
        return depth;
    }

    @Override
    long entry(ThreadStack stack, long highest, long limit) {
        this.limit = limit;
        likely = new Paint(Math.max(limit, highest - likelyBytes), highest);
        // An inexact reading misses probes that wrote zeros, and so is short by a shadow zone at most.
        long bottom = Math.max(limit, Budgets.roundDown(likely.bottom() - geometry.shadow(), Budgets.STEP));
        if (inPlace()) {
            DeadStack.wipeBelow(stack, geometry, bottom, limit);
        }
        used(bottom);
        all = Paint.apply(stack, bottom, highest);
        return highest;
    }

    @Override
    void inspect(ThreadStack stack) {
        long mark = likely.lowestMark(stack);
        if (!likely.contains(mark)) {
            mark = all.lowestMark(stack);
        }
        exact = all.contains(mark) || all.bottom() == limit;
        if (!exact) {
            mark = all.lowestMarkBeyond(stack, limit);
        }
        if (!exact && HighWaterMark.PROBES_WRITE_ZERO) {
            // Only the frames show, and a first run gets no second reading. Their probes lay a shadow zone further
            // down.
            long lowestFrame = all.lowestOtherThanZero(stack, mark);
            mark = Math.max(limit, Math.min(mark, lowestFrame - geometry.shadow()));
        }
        used(mark);
        depth = all.top() - mark;
    }
}
