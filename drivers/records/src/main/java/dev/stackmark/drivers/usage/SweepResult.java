package dev.stackmark.drivers.usage;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that one sweep found.
 *
 * @param tests sorted by file and then by test order
 * @param info absent when no {@code stack.info} lies beside the usage file
 * @param reasons why a test was not measured; for a measured test, a caveat about its figure
 * @param traces where the deepest tests overflow
 */
public record SweepResult(
        List<TestUsage> tests, Optional<SweepInfo> info, Map<TestId, String> reasons, Map<TestId, FoldedTrace> traces) {
    public SweepResult {
        tests = List.copyOf(tests);
        reasons = Map.copyOf(reasons);
        traces = Map.copyOf(traces);
    }
}
