package dev.stackmark.recorder;

import org.jspecify.annotations.Nullable;

/** The portable meter. It knows nothing of the JVM but where real overflows happen. */
final class CountingMeter implements StackMeter {
    private static final long COUNTING_STACK_BYTES = 2L << 20;

    /** More than any JVM keeps for itself at the ends of a stack. */
    private static final long SPARE_BYTES = 256 * 1024;

    /** Larger than the C library's whole stack cache, so that a thread gets just what it asks for. */
    private static final long UNCACHED_STACK_BYTES = 48L << 20;

    private static final long FIRST_GUESS_BYTES = 4096;
    private static final FrameSizes FRAMES = countFrames();

    private final long ceilingBytes;

    CountingMeter(long ceilingBytes) {
        this.ceilingBytes = ceilingBytes;
    }

    @Override
    public Outcome run(long budgetBytes, Task code) {
        BudgetedRun run = new BudgetedRun(Budgets.usable(budgetBytes), code);
        FreshThread.follow(run, 0, budgetBytes + SPARE_BYTES);
        return Outcome.of(run.thrown, false);
    }

    @Override
    public Measurement measure(Task code, long expectedBytes) {
        Outcome ample = run(ceilingBytes, code);
        if (ample.overflowed() || ample.thrown() != null) {
            return new Measurement(ceilingBytes, false, ample);
        }
        long tooLittle = 0;
        long enough = Math.max(FIRST_GUESS_BYTES, Budgets.roundUp(Math.min(expectedBytes, ceilingBytes), Budgets.STEP));
        while (enough < ceilingBytes && run(enough, code).overflowed()) {
            tooLittle = enough;
            enough *= 2;
        }
        while (enough - tooLittle > Budgets.STEP) {
            long middle = Budgets.roundDown((tooLittle + enough) / 2, Budgets.STEP);
            if (run(middle, code).overflowed()) {
                tooLittle = middle;
            } else {
                enough = middle;
            }
        }
        return new Measurement(enough, true, ample);
    }

    @Override
    public long overheadBytes() {
        BudgetedRun run = new BudgetedRun(SPARE_BYTES, null);
        FreshThread.follow(run, 0, UNCACHED_STACK_BYTES);
        return Budgets.roundUp(UNCACHED_STACK_BYTES - run.room - FRAMES.shortest(), Budgets.KIB);
    }

    @Override
    public long remainingBytes() {
        BudgetedRun run = new BudgetedRun(Budgets.STEP, null);
        PaddedRungs.BALLAST.follow(run, 0);
        return run.room + FRAMES.shortest();
    }

    @Override
    public Technique technique() {
        return Technique.FRAME_COUNTING;
    }

    /** Fills one stack with each kind of frame. A wide one is larger by a known number of words, which gives the scale. */
    private static FrameSizes countFrames() {
        Descent wide = new Descent(Integer.MAX_VALUE, 0, 0, null);
        Descent odd = new Descent(0, Integer.MAX_VALUE, 0, null);
        Descent plain = new Descent(0, 0, Integer.MAX_VALUE, null);
        FreshThread.follow(
                new Ballast.Plan() {
                    @Override
                    public Descent first() {
                        return wide;
                    }

                    @Override
                    public @Nullable Descent after(Descent finished) {
                        return finished == wide ? odd : finished == odd ? plain : null;
                    }
                },
                0,
                COUNTING_STACK_BYTES);
        long plainWords =
                Math.round((double) PaddedRungs.WIDE_EXTRA_SLOTS * wide.frames / (plain.frames - wide.frames));
        long oddWords = Math.round((double) plainWords * plain.frames / odd.frames);
        return new FrameSizes(
                (plainWords + PaddedRungs.WIDE_EXTRA_SLOTS) * Long.BYTES,
                oddWords * Long.BYTES,
                plainWords * Long.BYTES);
    }

    /** Finds the room on its thread by overflowing, then uses up all of it but the budget and runs the code. */
    private static final class BudgetedRun implements Ballast.Plan {
        private final long budget;
        private final @Nullable Task code;

        /** The longest descent known to fit, and the shortest known not to. */
        private long room;

        private long tooFar;
        private long trying;
        private boolean running;
        private @Nullable Throwable thrown;

        BudgetedRun(long budget, @Nullable Task code) {
            this.budget = budget;
            this.code = code;
        }

        @Override
        public Descent first() {
            return new Descent(Integer.MAX_VALUE, 0, 0, null);
        }

        @Override
        public @Nullable Descent after(Descent finished) {
            if (running) {
                thrown = finished.thrown;
                return null;
            }
            if (tooFar == 0) {
                room = (finished.frames - 2) * FRAMES.wide();
                tooFar = finished.frames * FRAMES.wide();
            } else if (finished.thrown == null) {
                room = trying;
            } else {
                tooFar = trying;
            }
            running = tooFar - room <= Long.BYTES;
            trying = Budgets.roundDown((room + tooFar) / 2, Long.BYTES);
            return running ? FRAMES.descent(room + Ballast.CALL_BYTES - budget, code) : FRAMES.descent(trying, null);
        }
    }
}
