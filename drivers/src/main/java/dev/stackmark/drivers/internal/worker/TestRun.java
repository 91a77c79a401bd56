package dev.stackmark.drivers.internal.worker;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.UniqueNames;
import java.time.Duration;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One run of one test. Its need is the greatest of the pieces of code given to {@link #run}. */
public final class TestRun {
    private static final int LONGEST_REASON = 500;
    private static final long LOOKOUT_MILLIS = 500;
    private static final Timer LOOKOUTS = new Timer(Owner.AGENT_THREAD, true);

    private final String test;
    private final Trial trial;
    private final @Nullable Gauge gauge;
    private final Surroundings surroundings;
    private final Wire wire;
    private long peakBytes;
    private long outerBytes;
    private boolean exact = true;
    private volatile boolean overflowed;
    private List<String> trace = List.of();

    TestRun(String test, Trial trial, @Nullable Gauge gauge, Surroundings surroundings, Wire wire) {
        this.test = test;
        this.trial = trial;
        this.gauge = gauge;
        this.surroundings = surroundings;
        this.wire = wire;
        if (trial.kind() == Trial.Kind.MEASURE) {
            surroundings.testBegins();
        }
    }

    /**
     * Runs a piece of the test once, on the stack that this pass gives it. After an overflow the question is settled,
     * and further pieces get an ample stack.
     */
    public Outcome run(Task code) {
        if (gauge == null || overflowed || isOnlyForState()) {
            return runHere(code);
        }
        surroundings.meterStarts();
        Outcome outcome = measure(gauge, code);
        if (outcome.overflowed()) {
            sawOverflow(outcome.overflow().orElse(null));
        }
        return outcome;
    }

    /**
     * As {@link #run}, for code that catches overflows and can tell another thread so. It may then never return, as when
     * it waits for the event handler that overflowed, and the sweep must still hear that the budget was too small.
     */
    public Outcome runWatched(Task code, BooleanSupplier caughtOverflow) {
        if (!trial.isOnBudget()) {
            return run(code);
        }
        TimerTask lookout = new TimerTask() {
            @Override
            public void run() {
                if (caughtOverflow.getAsBoolean()) {
                    sawOverflow(null);
                }
            }
        };
        LOOKOUTS.schedule(lookout, LOOKOUT_MILLIS, LOOKOUT_MILLIS);
        try {
            return run(code);
        } finally {
            lookout.cancel();
        }
    }

    /**
     * As {@link #run}, for code that may swallow its overflow and then wait for ever, as on a future that the overflow kept
     * from completing. If it outlasts the patience on a budget, it is interrupted, which spares the worker.
     */
    public Outcome runInterruptibly(Task code, Duration patience) {
        if (!trial.isOnBudget()) {
            return run(code);
        }
        Thread testing = Thread.currentThread();
        var over = new AtomicBoolean();
        TimerTask alarm = new TimerTask() {
            @Override
            public void run() {
                synchronized (over) {
                    if (!over.getAndSet(true)) {
                        testing.interrupt();
                    }
                }
            }
        };
        LOOKOUTS.schedule(alarm, patience.toMillis());
        try {
            return run(code);
        } finally {
            alarm.cancel();
            synchronized (over) {
                if (over.getAndSet(true)) {
                    Thread.interrupted();
                }
            }
        }
    }

    /** Records an overflow that the code under test caught, with its error if that is known. */
    public synchronized void sawOverflow(@Nullable StackOverflowError error) {
        if (!overflowed) {
            overflowed = true;
            wire.send(new Event.Overflowed());
        }
        if (error != null && trace.isEmpty() && trial.keepsTrace()) {
            trace = FoldedTrace.ownFrames(error);
        }
    }

    /** Says that in a usual run this test has so much more stack above it than the harness's calibration allows for. */
    public void calledBelow(long bytes) {
        outerBytes = Math.max(outerBytes, bytes);
    }

    /** Whether this pass runs the test only for the state that it leaves to later ones. */
    public boolean isOnlyForState() {
        return trial.kind() == Trial.Kind.AMPLE;
    }

    /** Whether the test has overflowed a budget that was set for it. */
    public boolean isStarved() {
        return overflowed && trial.isOnBudget();
    }

    /**
     * Ends the test.
     *
     * @param status {@code OK}, {@code FAILED} or {@code SKIPPED}
     * @param reason why it did not pass; for a test that passed, a caveat about its figure or the empty string
     */
    public void end(Status status, String reason) {
        String shortened = UniqueNames.portable(reason, LONGEST_REASON);
        var seen = new Observation(test, status, shortened, overflowed, peakBytes, exact, outerBytes, trace);
        wire.send(new Event.Ended(trial.kind() == Trial.Kind.MEASURE ? surroundings.testEnds(seen) : seen));
    }

    private Outcome measure(Gauge measuring, Task code) {
        Measurement reading =
                trial.isOnBudget() ? measuring.measureOn(trial.bytes(), code) : measuring.measure(code, trial.bytes());
        peakBytes = Math.max(peakBytes, reading.peakBytes());
        exact &= reading.exact();
        return reading.outcome();
    }

    private static Outcome runHere(Task code) {
        try {
            code.run();
            return new Outcome(false, null);
        } catch (Throwable thrown) {
            return new Outcome(thrown instanceof StackOverflowError, thrown);
        }
    }
}
