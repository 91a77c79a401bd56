package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.natives.SizeNotes;
import dev.stackmark.drivers.internal.natives.TracedRun;
import dev.stackmark.drivers.internal.natives.TracedThread;
import dev.stackmark.drivers.internal.natives.Tracer;
import dev.stackmark.drivers.internal.process.Termination;
import dev.stackmark.drivers.internal.trial.Aside;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.records.intermodule.threads.ThreadPool.Sizing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToLongFunction;

/** Reads the high-water mark of every thread of a test. On a budget, every thread is left just that much stack. */
final class MarkMethod implements Method {
    /** The tracer keeps the stack pointer's alignment to this. */
    private static final long RESOLUTION_BYTES = 64;

    /** Rust runs tests on its main thread where there is one core. */
    private static final Map<String, String> VARIABLES = Map.of("RUST_TEST_THREADS", "2");

    private final Cases cases;
    private final SweepOptions options;
    private final Sandbox sandbox;
    private final Tracer tracer;
    private final Insights insights;
    private final LimitMethod fallback;

    /** The tests of which no thread could be traced, as they run in a JVM or in 32 bits. */
    private final Set<String> untraceable = new HashSet<>();

    MarkMethod(Tracer tracer, Sandbox sandbox, Insights insights, LimitMethod fallback) {
        cases = fallback.cases();
        options = fallback.options();
        this.sandbox = sandbox;
        this.tracer = cases.launcher()
                .map(tracer::lookingPast)
                .orElse(tracer)
                .withFixedAddresses()
                .withStacksOf(options.ceilingBytes());
        this.insights = insights;
        this.fallback = fallback;
    }

    @Override
    public String label() {
        return "high-water mark, replayed";
    }

    @Override
    public long resolutionBytes() {
        return RESOLUTION_BYTES;
    }

    @Override
    public Observation run(String test, Trial trial) {
        if (untraceable.contains(test)) {
            return fallback.run(test, trial);
        }
        var transcript = new Transcript(cases, test);
        OptionalInt status =
                sandbox.run(tracerFor(trial).command(sandbox.notes(), cases.command(test)), VARIABLES, transcript);
        TracedRun run = TracedRun.read(sandbox.notes());
        if (status.isEmpty()) {
            return Observation.of(test, Status.TIMEOUT, options.timeoutReason(), false);
        }
        Observation judged = transcript.judge(run.termination().orElseGet(() -> Termination.guess(status.getAsInt())));
        Optional<TracedThread> overflowed = run.threads().stream()
                .filter(thread -> thread.stack().overflowed())
                .max(Comparator.comparing(
                                (TracedThread thread) -> thread.sample().isPresent())
                        .thenComparing(TracedThread.BY_PEAK));
        if (trial.isOnBudget()) {
            return replay(judged, run, overflowed, trial);
        }
        if (overflowed.isPresent()) {
            return overflowOnAmpleStack(test, overflowed.get());
        }
        return judged.status() == Status.OK ? reading(test, run, trial) : judged;
    }

    private Tracer tracerFor(Trial trial) {
        if (trial.isOnBudget()) {
            return tracer.leavingRoom(trial.bytes()).expecting(Math.max(0, trial.bytes()));
        }
        return trial.bytes() > 0 ? tracer.expecting(trial.bytes()) : tracer.sampling();
    }

    /**
     * A failure counts even where no thread faulted, since some runtimes look at their room and give up in time. A thread
     * that could not be confined is judged by its mark.
     */
    private Observation replay(Observation judged, TracedRun run, Optional<TracedThread> overflowed, Trial trial) {
        boolean wentBeyond = run.threads().stream()
                .anyMatch(thread ->
                        thread.stack().peakBytes() > trial.bytes() + (thread.hasGuard() ? RESOLUTION_BYTES : 0));
        if (judged.status() == Status.OK && overflowed.isEmpty() && !wentBeyond) {
            return judged;
        }
        List<String> trace = overflowed
                .filter(thread -> trial.keepsTrace())
                .map(thread -> insights.traceIfAmongDeepest(cases.command(judged.test()), thread))
                .orElse(List.of());
        return new Observation(judged.test(), Status.FAILED, judged.reason(), true, 0, true, 0, trace);
    }

    /** A thread with a size of its own never had the ceiling, so its need may well be bounded. */
    private Observation overflowOnAmpleStack(String test, TracedThread thread) {
        insights.note(thread);
        List<String> trace = insights.traceOfCrash(thread);
        boolean hadCeiling = thread.sizing() != Sizing.OWN;
        String reason = thread.label() + " overflowed " + (hadCeiling ? "" : "its own stack of ")
                + thread.stack().sizeBytes() / 1024 + " KiB"
                + (trace.isEmpty() ? "" : " in " + trace.get(0).replaceFirst(" \\[\\d+ bytes]$", ""));
        return new Observation(
                test, hadCeiling ? Status.FAILED : Status.CRASHED, reason, hadCeiling, 0, true, 0, trace);
    }

    private Observation reading(String test, TracedRun run, Trial trial) {
        insights.note(run.gaps());
        if (run.threads().isEmpty()) {
            untraceable.add(test);
            return Observation.of(
                    test,
                    Status.OK,
                    String.join("; ", run.gaps()) + "; this is the smallest ulimit -s that passes",
                    false);
        }
        run.threads().forEach(insights::note);
        long peakBytes = Math.max(1, most(run, thread -> thread.stack().peakBytes()));
        long outerBytes = most(run, thread -> thread.stack().neededBytes()) - peakBytes;
        var aside = new Aside(
                most(run, thread -> thread.isMain() ? 0 : thread.stack().peakBytes()), 0, List.of());
        boolean wasPainted = trial.bytes() > 0;
        return new Observation(
                test, Status.OK, remarksOn(run), false, peakBytes, wasPainted, outerBytes, List.of(), aside);
    }

    private static long most(TracedRun run, ToLongFunction<TracedThread> bytes) {
        return run.threads().stream().mapToLong(bytes).max().orElseThrow();
    }

    private static String remarksOn(TracedRun run) {
        TracedThread deepest = Collections.max(run.threads(), TracedThread.BY_PEAK);
        List<String> remarks = new ArrayList<>();
        if (run.threads().size() > 1) {
            String misfit = SizeNotes.misfit(deepest)
                    .map(predicate -> ", which " + predicate)
                    .orElse("");
            remarks.add("deepest on " + deepest.label() + misfit);
        }
        if (!deepest.hasGuard()) {
            remarks.add("that stack has no guard page, so its mark was not confirmed by an overflow");
        }
        remarks.addAll(run.gaps());
        return String.join("; ", remarks);
    }
}
