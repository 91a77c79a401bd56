package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.process.Termination;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads nothing, so that a need is the smallest {@code ulimit -s} on which the test passes. */
record LimitMethod(Cases cases, StackLimit limit, SweepOptions options) implements Method {
    /** SIGSEGV and SIGBUS, and the statuses with which a shell passes them on. */
    private static final Set<Termination> MEMORY_FAULTS = Set.of(
            new Termination(11, true),
            new Termination(7, true),
            new Termination(139, false),
            new Termination(135, false));

    /** What runtimes say that catch the signal, and wrappers that report it. */
    private static final Pattern OVERFLOW_MESSAGE =
            Pattern.compile("(?i)stack[ -]?overflow|overflowed its stack|out of stack|segmentation fault|segfault");

    @Override
    public String label() {
        return limit.method();
    }

    @Override
    public long resolutionBytes() {
        return 1024;
    }

    @Override
    public Observation run(String test, Trial trial) {
        long limitKb = (trial.isOnBudget() ? trial.bytes() : options.ceilingBytes()) / 1024;
        if (limitKb <= 0) {
            // The kernel gives a first page whatever the limit, and a tiny program would pass on it.
            return Observation.of(test, Status.FAILED, "it was given no stack", true);
        }
        var transcript = new Transcript(cases, test);
        Optional<Termination> termination = limit.run(limitKb, cases.command(test), transcript);
        if (termination.isEmpty()) {
            return Observation.of(test, Status.TIMEOUT, options.timeoutReason(), false);
        }
        Observation judged = transcript.judge(termination.get());
        // A test on a budget has passed on an ample stack, so a failure has one likely cause, whoever reports it.
        return judged.status() != Status.OK
                        && (trial.isOnBudget() || runsAway(test, transcript.endedBy(termination.get())))
                ? Observation.of(test, Status.FAILED, judged.reason(), true)
                : judged;
    }

    private boolean runsAway(String test, Cases.Exit exit) {
        boolean saysSo = exit.output().stream().anyMatch(OVERFLOW_MESSAGE.asPredicate());
        return (saysSo || MEMORY_FAULTS.contains(exit.termination()))
                && limit.usesWhatItIsGiven(options.ceilingBytes() / 1024, cases.command(test));
    }
}
