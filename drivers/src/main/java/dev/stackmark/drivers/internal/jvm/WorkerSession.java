package dev.stackmark.drivers.internal.jvm;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.sweep.Scratch;
import dev.stackmark.drivers.internal.sweep.Session;
import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.worker.Assignment;
import dev.stackmark.drivers.internal.worker.Event;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the passes over a file in a worker JVM, and starts another when that one is lost. */
final class WorkerSession implements Session {
    private static final Duration STARTING = Duration.ofMinutes(10);
    /** Added to the timeout for the code between tests, which includes loading the file. */
    private static final Duration LOADING = Duration.ofSeconds(30);
    /** Added to every wait in modes where a first run has all its methods compiled. */
    private static final Duration COMPILING = Duration.ofMinutes(2);

    private static final Duration SHORTEST_PATIENCE = Duration.ofSeconds(3);
    private static final int SLOWDOWN_ALLOWED = 5;
    private static final long FRAME_ALIGNMENT = 16;

    private final WorkerProcess.Launch launch;
    private final Function<String, Assignment> assignments;
    private final SweepOptions options;
    private final Path scratch;
    private final boolean repeatsMayFail;
    private String file;
    private @Nullable WorkerProcess worker;
    private @Nullable Conditions conditions;
    private boolean warm;
    private boolean inherited;

    /** Whether a test of this file has overflowed its budget in this worker. */
    private boolean starved;

    /** Within tests and between them, since a slow set-up says nothing of how long a test may take. */
    private final Map<Boolean, Duration> longestWaits = new HashMap<>();

    /** The options have the worker's own mode. */
    WorkerSession(
            WorkerProcess.Launch launch,
            Function<String, Assignment> assignments,
            String file,
            SweepOptions options,
            Path scratch,
            boolean repeatsMayFail) {
        this.launch = launch;
        this.assignments = assignments;
        this.file = file;
        this.options = options;
        this.scratch = scratch;
        this.repeatsMayFail = repeatsMayFail;
    }

    @Override
    public void moveTo(String next) {
        file = next;
        starved = false;
        warm = false;
        longestWaits.clear();
        if (worker != null) {
            worker.send(wire -> wire.send(assignments.apply(next)));
            try {
                inherited = worker.next(STARTING)
                        .filter(Event.Ready.class::isInstance)
                        .isPresent();
            } catch (TimeoutException e) {
                inherited = false;
            }
        }
        if (!inherited) {
            reset();
        }
    }

    @Override
    public Optional<Session> apartFromOtherFiles() {
        return inherited
                ? Optional.of(new WorkerSession(launch, assignments, file, options, scratch, repeatsMayFail))
                : Optional.empty();
    }

    @Override
    public boolean repeatsMayFail() {
        return repeatsMayFail;
    }

    @Override
    public boolean readsOnBudgets() {
        return true;
    }

    @Override
    public Conditions conditions() {
        return conditions != null ? conditions : start();
    }

    @Override
    public List<Observation> run(Plan plan) {
        Scratch.empty(scratch);
        if (worker == null) {
            start();
        }
        var pass = new Pass(plan, Objects.requireNonNull(worker));
        warm = pass.run();
        if (!warm || options.cold()) {
            reset();
        }
        return pass.observations;
    }

    @Override
    public boolean sharesState() {
        return true;
    }

    @Override
    public boolean needsWarmUp() {
        return !warm && !options.cold();
    }

    @Override
    public long resolutionBytes() {
        return FRAME_ALIGNMENT;
    }

    @Override
    public void reset() {
        if (worker != null) {
            worker.close();
        }
        worker = null;
        warm = false;
        inherited = false;
        starved = false;
    }

    private Conditions start() {
        var started = new WorkerProcess(launch, assignments.apply(file));
        worker = started;
        try {
            Event event = started.next(STARTING)
                    .orElseGet(() -> new Event.Finished(started.causeOfDeath() + started.complaint()));
            if (event instanceof Event.Ready ready) {
                conditions = ready.conditions();
                return conditions;
            }
            throw new RunFailedException("cannot start a worker: " + ((Event.Finished) event).problem());
        } catch (TimeoutException e) {
            throw new RunFailedException("cannot start a worker: it does not answer", e);
        }
    }

    /** Follows the events of one pass. */
    private final class Pass {
        private final Plan plan;
        private final WorkerProcess process;
        private final List<Observation> observations = new ArrayList<>();
        private String current = TestUsage.WHOLE_FILE;
        private boolean currentOverflowed;

        Pass(Plan plan, WorkerProcess process) {
            this.plan = plan;
            this.process = process;
        }

        /** Returns whether the worker is fit for another pass. */
        boolean run() {
            process.send(wire -> wire.send(plan));
            try {
                for (Optional<Event> event = await(); event.isPresent(); event = await()) {
                    if (event.get() instanceof Event.Finished finished) {
                        return finish(finished.problem());
                    }
                    follow(event.get());
                }
                fault(Status.CRASHED, process.causeOfDeath());
            } catch (TimeoutException e) {
                fault(Status.TIMEOUT, options.timeoutReason());
            }
            return false;
        }

        private void follow(Event event) {
            if (event instanceof Event.Began began) {
                current = began.test();
            } else if (event instanceof Event.Ended ended) {
                observations.add(ended.observation());
                current = TestUsage.WHOLE_FILE;
                currentOverflowed = false;
            } else {
                currentOverflowed = true;
                starved |= plan.trialOf(current).isOnBudget();
            }
        }

        private boolean finish(String problem) {
            if (isInTest()) {
                fault(Status.CRASHED, problem.isEmpty() ? "it ended its file" : problem);
                return false;
            }
            if (!problem.isEmpty()) {
                fault(Status.FAILED, problem);
            }
            return true;
        }

        private void fault(Status status, String reason) {
            observations.add(Observation.of(current, status, reason, currentOverflowed));
        }

        private boolean isInTest() {
            return !current.equals(TestUsage.WHOLE_FILE);
        }

        private Optional<Event> await() throws TimeoutException {
            long start = System.nanoTime();
            Optional<Event> event = process.next(patience());
            Duration waited = Duration.ofNanos(System.nanoTime() - start);
            if (!starved && waited.compareTo(longestWait()) > 0) {
                longestWaits.put(isInTest(), waited);
            }
            return event;
        }

        private Duration longestWait() {
            return longestWaits.getOrDefault(isInTest(), Duration.ZERO);
        }

        /** State damaged by an overflow can make a later test hang. That is tried again anyway, so it gets less time. */
        private Duration patience() {
            Duration usual = options.timeout()
                    .plus(isInTest() ? Duration.ZERO : LOADING)
                    .plus(options.mode() == Mode.INT ? Duration.ZERO : COMPILING);
            Duration brief = SHORTEST_PATIENCE.plus(longestWait().multipliedBy(SLOWDOWN_ALLOWED));
            boolean risky = starved
                    || (repeatsMayFail && isInTest() && plan.trialOf(current).isOnBudget());
            return risky && brief.compareTo(usual) < 0 ? brief : usual;
        }
    }
}
