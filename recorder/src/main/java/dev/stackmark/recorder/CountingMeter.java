package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import dev.stackmark.recorder.internal.vm.Tripwire;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The portable meter. It needs nothing of the JVM but real overflows. */
final class CountingMeter implements StackMeter {
    private static final long COUNTING_STACK_BYTES = 2L << 20;

    /** More than any JVM keeps for itself at the ends of a stack. */
    private static final long SPARE_BYTES = 256 * 1024;

    /** Larger than the C library's whole stack cache, so that a thread gets just what it asks for. */
    private static final long UNCACHED_STACK_BYTES = 48L << 20;

    /** A run in place starts this far above its budget, so that finding the exact room takes short descents. */
    private static final long APPROACH_BYTES = 32 * 1024;

    private static final AtomicBoolean ANNOUNCED = new AtomicBoolean();
    private static final long FIRST_GUESS_BYTES = 4096;
    private static final FrameSizes FRAMES = countFrames();

    private final long ceilingBytes;

    CountingMeter(long ceilingBytes) {
        this.ceilingBytes = ceilingBytes;
    }

    /** The meter for a JVM that cannot paint, whose user is told so. */
    static CountingMeter asFallback(long ceilingBytes) {
        if (!ANNOUNCED.getAndSet(true)) {
            System.err.println("stackmark: stacks cannot be painted on this JVM, so frames are counted instead;"
                    + " finding a need runs the code about 20 times"
                    + (ThreadStack.available() ? "" : ", and is wrong for code that catches its own overflow"));
        }
        return new CountingMeter(ceilingBytes);
    }

    @Override
    public Outcome run(long budgetBytes, Task code) {
        BudgetedRun run = new BudgetedRun(Budgets.usable(budgetBytes), code);
        long surplus = roomInPlace() - budgetBytes;
        if (surplus < 0) {
            FreshThread.follow(run, 0, budgetBytes + SPARE_BYTES);
        } else {
            Descent approach = FRAMES.descent(surplus, () -> CallingThread.follow(run, 0));
            CallingThread.follow(approach, 0);
            if (approach.thrown != null) {
                throw new IllegalStateException("cannot count the frames of this thread", approach.thrown);
            }
        }
        return Outcome.of(run.thrown, run.tripped);
    }

    /** The most room that a task can have on the calling thread; negative if it cannot run there. */
    private static long roomInPlace() {
        if (!CallingThread.isFree()) {
            return -1;
        }
        Descent endless = new Descent(Integer.MAX_VALUE, 0, 0, null);
        CallingThread.follow(endless, 0);
        return endless.frames * FRAMES.wide() - APPROACH_BYTES;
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
    public long inPlaceBytes() {
        return Budgets.offered(roomInPlace());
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
        private boolean tripped;
        private @Nullable Tripwire wire;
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
                tripped = code != null && wire != null && wire.tripped();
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
            running = tooFar - room <= Ballast.GRAIN_BYTES;
            if (!running) {
                trying = Budgets.roundDown((room + tooFar) / 2, Ballast.GRAIN_BYTES);
                return FRAMES.descent(trying, null);
            }
            // Also when there is no code, so that a task that asks for its room is not blamed for these overflows.
            wire = ThreadStack.current().map(Tripwire::set).orElse(null);
            return FRAMES.descent(room + Ballast.CALL_BYTES - budget, code);
        }
    }
}
