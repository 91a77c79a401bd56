package dev.stackmark.reports.internal.site;

import static java.util.stream.Collectors.toSet;

import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.stack.Distribution;
import dev.stackmark.reports.internal.stack.NamedSweep;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Sweeps from least stack to most, by their deepest test and then by their mean. Only the tests that all of them
 * measured count, or a variant would win by skipping the deep ones.
 *
 * @param sharedTests 0 if there is no such test, and each sweep stands on its own tests
 */
record Ranking(List<Place> places, int sharedTests) {

    private static final Comparator<Place> ORDER = Comparator.<Place>comparingDouble(place -> place.need.max())
            .thenComparingDouble(place -> place.need.mean());

    record Place(String name, Distribution need) {}

    /** Empty if nothing was measured. */
    static Optional<Ranking> of(List<NamedSweep> all) {
        List<NamedSweep> sweeps =
                all.stream().filter(it -> it.peakBytes().count() > 0).toList();
        if (sweeps.isEmpty()) {
            return Optional.empty();
        }
        Set<TestId> shared = measuredByAll(sweeps);
        List<Place> places = sweeps.stream()
                .map(sweep -> new Place(sweep.name(), shared.isEmpty() ? sweep.worstBytes() : need(sweep, shared)))
                .sorted(ORDER)
                .toList();
        return Optional.of(new Ranking(places, shared.size()));
    }

    private static Set<TestId> measuredByAll(List<NamedSweep> sweeps) {
        Set<TestId> shared = sweeps.get(0).measured().map(TestUsage::id).collect(toSet());
        for (NamedSweep sweep : sweeps.subList(1, sweeps.size())) {
            shared =
                    sweep.measured().map(TestUsage::id).filter(shared::contains).collect(toSet());
        }
        return shared;
    }

    private static Distribution need(NamedSweep sweep, Set<TestId> tests) {
        return new Distribution(
                sweep.measured().filter(test -> tests.contains(test.id())).mapToLong(TestUsage::worstBytes));
    }

    Place best() {
        return places.get(0);
    }

    Place worst() {
        return Collections.max(places, ORDER);
    }
}
