package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.usage.TestUsage;
import java.util.List;
import java.util.Optional;

/**
 * What the gate found about one test of the new sweep.
 *
 * @param before absent for a new test
 * @param problems empty when it passes
 * @param severity by how many bytes it is at fault; the greatest for a test that has no figure any more
 */
record Verdict(Optional<TestUsage> before, TestUsage after, List<String> problems, long severity) {

    boolean failed() {
        return !problems.isEmpty();
    }

    String problem() {
        return String.join("; ", problems);
    }
}
