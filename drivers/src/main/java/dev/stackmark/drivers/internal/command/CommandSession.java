package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.drivers.internal.sweep.Scratch;
import dev.stackmark.drivers.internal.sweep.Session;
import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs each test of a native program in a process of its own. */
final class CommandSession implements Session {
    /** The exit statuses of SIGSEGV and SIGBUS. */
    private static final Set<Integer> MEMORY_FAULTS = Set.of(139, 135);

    /** What runtimes say that catch the signal, and what the shell says when even the arguments do not fit. */
    private static final Pattern OVERFLOW_MESSAGE =
            Pattern.compile("(?i)stack[ -]?overflow|overflowed its stack|out of stack|argument list too long");

    private final Cases cases;
    private final SweepOptions options;
    private final Path scratch;
    private final long ceilingKb;
    private final StackLimit limit;
    private @Nullable List<String> names;

    CommandSession(Cases cases, SweepOptions options, Path scratch) {
        this.cases = cases;
        this.options = options;
        this.scratch = scratch;
        ceilingKb = options.ceilingBytes() / 1024;
        limit = new StackLimit(scratch, options.timeout(), ceilingKb);
    }

    @Override
    public Conditions conditions() {
        return new Conditions("none", Conditions.thisPlatform(), limit.method(), 0);
    }

    @Override
    public List<Observation> run(Plan plan) {
        if (names == null) {
            names = cases.names((command, output) -> limit.run(ceilingKb, command, output));
        }
        if (names.isEmpty()) {
            return List.of(Observation.of(TestUsage.WHOLE_FILE, Status.FAILED, "it ran no test", false));
        }
        List<Observation> observations = new ArrayList<>();
        for (String test : names) {
            Trial trial = plan.trialOf(test);
            if (trial.isOnBudget() || trial.kind() == Trial.Kind.MEASURE) {
                observations.add(run(test, trial));
            }
        }
        return observations;
    }

    private Observation run(String test, Trial trial) {
        Scratch.empty(scratch);
        var verdicts = new OutputTail();
        var rest = new OutputTail();
        long limitKb = trial.isOnBudget() ? trial.bytes() / 1024 : ceilingKb;
        OptionalInt status =
                limit.run(limitKb, cases.command(test), line -> (cases.isVerdict(line) ? verdicts : rest).accept(line));
        if (status.isEmpty()) {
            return Observation.of(test, Status.TIMEOUT, options.timeoutReason(), false);
        }
        var exit = new Cases.Exit(
                status.getAsInt(),
                Stream.concat(verdicts.lines().stream(), rest.lines().stream()).toList());
        Observation judged = ProcessGroup.wasSignalled(exit.status())
                ? Observation.of(test, Status.CRASHED, exit.describe(), false)
                : cases.judge(test, exit);
        return judged.status() != Status.OK && overflowed(test, trial, exit)
                ? Observation.of(test, Status.FAILED, exit.describe(), true)
                : judged;
    }

    /** A test on a budget has passed on an ample stack, so a signal can have only one cause. */
    private boolean overflowed(String test, Trial trial, Cases.Exit exit) {
        boolean saysSo = exit.output().stream()
                .anyMatch(line -> OVERFLOW_MESSAGE.matcher(line).find());
        if (trial.isOnBudget()) {
            return saysSo || ProcessGroup.wasSignalled(exit.status());
        }
        return (saysSo || MEMORY_FAULTS.contains(exit.status()))
                && limit.usesWhatItIsGiven(ceilingKb, cases.command(test));
    }

    @Override
    public boolean sharesState() {
        return false;
    }

    @Override
    public boolean needsWarmUp() {
        return false;
    }

    @Override
    public long resolutionBytes() {
        return 1024;
    }

    @Override
    public void reset() {}
}
