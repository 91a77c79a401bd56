package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.usage.Status;
import java.util.List;

/** Tests that pass by exiting with status 0. */
record PlainCases(RunTemplate template, String file, List<String> tests) implements Cases {
    @Override
    public List<String> names(Runner runner) {
        return tests;
    }

    @Override
    public List<String> command(String test) {
        return template.command(file, test);
    }

    @Override
    public Observation judge(String test, Exit exit) {
        return exit.termination().isSuccess()
                ? Observation.of(test, Status.OK, "", false)
                : Observation.of(test, Status.FAILED, exit.describe(), false);
    }
}
