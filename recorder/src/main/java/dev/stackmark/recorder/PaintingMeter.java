package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import dev.stackmark.recorder.internal.vm.Tripwire;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The meter that reads the stack pointer: ballast for budgets, paint for needs. */
final class PaintingMeter implements StackMeter {
    private static final long SELF_TEST_BYTES = 64 * 1024;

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
        // Windows commits a stack a page at a time, so paint would land on pages that are not there.
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Geometry.survey())
                    .filter(found -> new PaintingMeter(found, SELF_TEST_BYTES).predictsRealOverflow());
        } catch (UnsupportedOperationException notHotSpot) {
            return Optional.empty();
        }
    }

    /** The self-test: paint and real overflows must agree to the word on what the bare ballast needs. */
    private boolean predictsRealOverflow() {
        boolean agree =
                !new BudgetedRun(geometry, Ballast.CALL_BYTES, null).visit().overflowed()
                        && new BudgetedRun(geometry, 0, null).visit().overflowed();
        // Last, since a thread that has been deeper before must leave marks too.
        PaintedRun bare = new PaintedRun(geometry, SELF_TEST_BYTES, 0, null);
        bare.measure();
        return agree && bare.depth() == Ballast.CALL_BYTES;
    }

    @Override
    public Outcome run(long budgetBytes, Task code) {
        return new BudgetedRun(geometry, Budgets.usable(budgetBytes), code).visit();
    }

    @Override
    public Measurement measureOn(long budgetBytes, Task code) {
        var run = new BudgetedRun(geometry, Budgets.usable(budgetBytes), code);
        run.painted = true;
        Outcome outcome = run.visit();
        return new Measurement(Budgets.roundUp(run.depth, Budgets.STEP), true, outcome);
    }

    @Override
    public Measurement measure(Task code, long expectedBytes) {
        return new PaintedRun(geometry, ceilingBytes, expectedBytes, code).measure();
    }

    @Override
    public long inPlaceBytes() {
        return Budgets.offered(ConfinedRun.roomInPlace(geometry));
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

    /** One run of a task, or of just the ballast, with exactly a budget left. */
    private static final class BudgetedRun extends ConfinedRun {
        private final long budget;
        private long limit;
        private boolean painted;
        private long depth;

        BudgetedRun(Geometry geometry, long budget, @Nullable Task code) {
            super(geometry, budget, code);
            this.budget = budget;
        }

        @Override
        long entry(ThreadStack stack, long highest, long limit) {
            this.limit = limit;
            return limit + budget;
        }

        /** A run under the ceiling needs no such help, since it is meant not to overflow. */
        @Override
        void adjust(ThreadStack stack, Tripwire wire) {
            wire.awaitSignal(limit, geometry.guard(), geometry.shadow());
            if (painted) {
                used(limit);
                Paint.apply(stack, limit, limit + budget);
            }
        }

        @Override
        void inspect(ThreadStack stack) {
            depth = painted ? limit + budget - new Paint(limit, limit + budget).lowestMark(stack) : 0;
        }
    }
}
