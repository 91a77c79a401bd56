package dev.stackmark.drivers.internal.worker;

import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.sighting.UniqueNames;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The sweep as a {@link Harness} sees it during one pass. */
public final class Probe {
    private final Plan plan;
    private final @Nullable Gauge gauge;
    private final Surroundings surroundings;
    private final Wire wire;
    private final UniqueNames names = new UniqueNames();
    private final NavigableSet<String> wanted = new TreeSet<>();
    private volatile boolean done;

    /** With no gauge, the plan must give every test an ample stack. */
    Probe(Plan plan, @Nullable Gauge gauge, Surroundings surroundings, Wire wire) {
        this.plan = plan;
        this.gauge = gauge;
        this.surroundings = surroundings;
        this.wire = wire;
        List.of(TestUsage.WHOLE_FILE, TestUsage.SET_UP).forEach(names::next);
        plan.trials().forEach((test, trial) -> {
            if (trial.kind() != Trial.Kind.OMIT) {
                wanted.add(test);
            }
        });
    }

    /**
     * Announces a test, including one that will be skipped. A name that was used before in the file is numbered.
     *
     * @return nothing if the test must be left out of this pass
     */
    public Optional<TestRun> begin(String name) {
        String test = names.next(name);
        Trial trial = plan.trialOf(test);
        if (done || trial.kind() == Trial.Kind.OMIT) {
            return Optional.empty();
        }
        done = plan.endsWith(test);
        wire.send(new Event.Began(test));
        return Optional.of(new TestRun(test, trial, gauge, surroundings, wire));
    }

    /** Whether any test whose name begins like this is to run, so that a harness need not set out on the others. */
    public boolean wantsAny(String beginning) {
        String next = wanted.ceiling(beginning);
        return plan.otherwise().kind() != Trial.Kind.OMIT || (next != null && next.startsWith(beginning));
    }

    /** Whether no later test is wanted, so that the harness may stop once the current one has ended. */
    public boolean isDone() {
        return done;
    }
}
