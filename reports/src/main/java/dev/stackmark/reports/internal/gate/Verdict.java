package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.usage.TestUsage;
import java.util.List;
import java.util.OptionalLong;

/**
 * What the gate found about one test of the new sweep.
 *
 * @param before the figure at fault as it was; absent for a test that had none
 * @param after that figure now
 * @param problems empty when it passes
 * @param severity by how many bytes it is at fault; the greatest for a test that has no figure any more
 */
record Verdict(TestUsage test, OptionalLong before, OptionalLong after, List<String> problems, long severity) {
    boolean failed() {
        return !problems.isEmpty();
    }

    String problem() {
        return String.join("; ", problems);
    }

    /** The problem with its figures, for where there is no table. */
    String message() {
        if (after.isEmpty()) {
            return failed() ? problem() : test.status().label();
        }
        return problem() + ": needs " + after.getAsLong() + " bytes"
                + (before.isPresent() ? ", was " + before.getAsLong() : "");
    }
}
