package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Two sweeps, matched test by test. */
public record Pairing(
        NamedSweep before, NamedSweep after, List<Change> common, List<TestUsage> added, List<TestUsage> removed) {

    public static Pairing of(NamedSweep before, NamedSweep after) {
        Map<TestId, TestUsage> unmatched = new LinkedHashMap<>();
        before.tests().forEach(test -> unmatched.put(test.id(), test));
        List<Change> common = new ArrayList<>();
        List<TestUsage> added = new ArrayList<>();
        for (TestUsage test : after.tests()) {
            TestUsage earlier = unmatched.remove(test.id());
            if (earlier == null) {
                added.add(test);
            } else {
                common.add(Change.of(before, earlier, after, test));
            }
        }
        return new Pairing(before, after, common, added, List.copyOf(unmatched.values()));
    }

    /** Not so where a sweep is judged by a limit alone. */
    public boolean hasBaseline() {
        return !before.tests().isEmpty();
    }

    /** Before minus after, for each test that both sweeps measured: positive means less stack. */
    public Distribution savings(ToLongFunction<TestUsage> figure) {
        return new Distribution(common.stream()
                .filter(Change::isComparable)
                .mapToLong(change -> figure.applyAsLong(change.before()) - figure.applyAsLong(change.after())));
    }

    public long comparedCount() {
        return common.stream().filter(Change::isComparable).count();
    }

    /** The tests of either sweep that are missing or not measured on one side or both. */
    public long leftOutCount() {
        return common.size() + added.size() + removed.size() - comparedCount();
    }

    /** The conditions that differ, as far as both sweeps state theirs. */
    public List<Mismatch> mismatches() {
        return before.info()
                .flatMap(old -> after.info().map(now -> Mismatch.between(old.environment(), now.environment())))
                .orElse(List.of());
    }
}
