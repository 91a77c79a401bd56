package dev.stackmark.drivers.internal.worker;

import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The sweep as a {@link Harness} sees it during one pass. */
public final class Probe {
    private static final int LONGEST_NAME = 4096;

    private final Plan plan;
    private final Gauge gauge;
    private final Wire wire;
    private final Set<String> names = new HashSet<>();
    private volatile boolean done;

    Probe(Plan plan, Gauge gauge, Wire wire) {
        this.plan = plan;
        this.gauge = gauge;
        this.wire = wire;
        names.add(TestUsage.WHOLE_FILE);
    }

    /**
     * Announces a test, including one that will be skipped. A name that was used before in the file is numbered.
     *
     * @return nothing if the test must be left out of this pass
     */
    public Optional<TestRun> begin(String name) {
        String test = unique(name);
        Trial trial = plan.trialOf(test);
        if (done || trial.kind() == Trial.Kind.OMIT) {
            return Optional.empty();
        }
        done = plan.endsWith(test);
        wire.send(new Event.Began(test));
        return Optional.of(new TestRun(test, trial, gauge, wire));
    }

    /** Whether no later test is wanted, so that the harness may stop once the current one has ended. */
    public boolean isDone() {
        return done;
    }

    private String unique(String name) {
        String base = name.isEmpty() ? "(unnamed)" : Wire.portable(name, LONGEST_NAME);
        String test = base;
        for (int number = 2; !names.add(test); number++) {
            test = base + " #" + number;
        }
        return test;
    }
}
