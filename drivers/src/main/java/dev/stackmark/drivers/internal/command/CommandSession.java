package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.natives.Tracer;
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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs each test of a native program in a process of its own. */
final class CommandSession implements Session {
    private final Cases cases;
    private final long ceilingKb;
    private final Scratch notes = Scratch.temporary();
    private final StackLimit limit;
    private final Method method;
    private @Nullable List<String> names;

    /** Without a tracer, it uses {@code ulimit -s}. */
    CommandSession(Cases cases, SweepOptions options, Path scratch, Optional<Tracer> tracer, Insights insights) {
        this.cases = cases;
        ceilingKb = options.ceilingBytes() / 1024;
        var sandbox = new Sandbox(scratch, notes.directory(), options.timeout());
        limit = new StackLimit(sandbox, ceilingKb);
        var byLimit = new LimitMethod(cases, limit, options);
        method = tracer.isPresent() ? new MarkMethod(tracer.get(), sandbox, insights, byLimit) : byLimit;
    }

    @Override
    public Conditions conditions() {
        return new Conditions("none", Conditions.thisPlatform(), method.label(), 0);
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
                observations.add(method.run(test, trial));
            }
        }
        return observations;
    }

    @Override
    public boolean sharesState() {
        return false;
    }

    @Override
    public boolean needsWarmUp() {
        return false;
    }

    /** Which thread first calls into a library, or grows the heap, is a matter of timing. */
    @Override
    public boolean readsWholeRuns() {
        return true;
    }

    @Override
    public long resolutionBytes() {
        return method.resolutionBytes();
    }

    @Override
    public void reset() {}

    @Override
    public void close() {
        notes.close();
    }
}
