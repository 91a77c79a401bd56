package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The meter that reads the stack pointer: ballast for budgets, paint for needs. */
final class PaintingMeter implements StackMeter {
    /** Puts the task's probes below those of the code that paints and inspects. */
    private static final long LEAD_IN_BYTES = 12 * 1024;

    private static final long MIN_PAINT_BYTES = 24 * 1024;

    private static final Optional<Geometry> GEOMETRY = survey();

    private final Geometry geometry;
    private final long ceilingBytes;

    private PaintingMeter(Geometry geometry, long ceilingBytes) {
        this.geometry = geometry;
        this.ceilingBytes = ceilingBytes;
    }

    /** The meter, unless it fails its self-test on this JVM. */
    static Optional<StackMeter> selfTested(long ceilingBytes) {
        return GEOMETRY.map(geometry -> new PaintingMeter(geometry, ceilingBytes));
    }

    private static Optional<Geometry> survey() {
        try {
            Geometry geometry = Geometry.survey();
            return Optional.of(geometry).filter(found -> new PaintingMeter(found, 1 << 20).predictsRealOverflow());
        } catch (UnsupportedOperationException notHotSpot) {
            return Optional.empty();
        }
    }

    /** The self-test: paint and real overflows must agree to the word on what the bare ballast needs. */
    private boolean predictsRealOverflow() {
        PaintedRun bare = new PaintedRun(null, MIN_PAINT_BYTES);
        bare.measure();
        return bare.peakBytes == Ballast.CALL_BYTES
                && !geometry.run(Ballast.CALL_BYTES, null).overflowed()
                && geometry.run(0, null).overflowed();
    }

    @Override
    public Outcome run(long budgetBytes, Task code) {
        return geometry.run(Budgets.usable(budgetBytes), code);
    }

    @Override
    public Measurement measure(Task code, long expectedBytes) {
        long expected = Math.max(0, Math.min(expectedBytes, ceilingBytes));
        return new PaintedRun(code, Budgets.roundUp(MIN_PAINT_BYTES + expected + expected / 8, Budgets.STEP)).measure();
    }

    @Override
    public long overheadBytes() {
        return geometry.overhead();
    }

    @Override
    public long remainingBytes() {
        ThreadStack stack = ThreadStack.current()
                .orElseThrow(() -> new UnsupportedOperationException("a virtual thread has no stack of its own"));
        return stack.pointer() - geometry.shadow() - geometry.limit(stack);
    }

    @Override
    public Technique technique() {
        return Technique.PAINTING;
    }

    /** One run of a task above painted stack. */
    private final class PaintedRun extends Expedition {
        private final @Nullable Task code;
        private final long paintBytes;
        private Paint paint = new Paint(0, 0);
        private long peakBytes;
        private boolean exact;

        PaintedRun(@Nullable Task code, long paintBytes) {
            this.code = code;
            this.paintBytes = paintBytes;
        }

        Measurement measure() {
            Outcome outcome = visit(ceilingBytes + geometry.overhead() + 2 * LEAD_IN_BYTES);
            if (peakBytes < Ballast.CALL_BYTES) {
                throw new UnsupportedOperationException("cannot measure: this JVM changed the frames of the ballast");
            }
            // The thread may have had more than the ceiling, and the verdict must not depend on that.
            return new Measurement(
                    Budgets.roundUp(peakBytes, Budgets.STEP),
                    exact,
                    peakBytes > ceilingBytes ? new Outcome(true, outcome.thrown()) : outcome);
        }

        @Override
        Descent aim(ThreadStack stack, long anchor) {
            long entry = Budgets.roundDown(anchor - geometry.reach() - LEAD_IN_BYTES, Budgets.STEP);
            paint = Paint.apply(stack, Math.max(geometry.limit(stack), entry - paintBytes), entry);
            return geometry.descentTo(entry - Ballast.CALL_BYTES, anchor, code);
        }

        @Override
        void inspect(ThreadStack stack) {
            long mark = paint.lowestMark(stack);
            exact = paint.contains(mark) || paint.bottom() == geometry.limit(stack);
            peakBytes = paint.top() - (exact ? mark : paint.lowestMarkBeyond(stack, geometry.limit(stack)));
        }
    }
}
