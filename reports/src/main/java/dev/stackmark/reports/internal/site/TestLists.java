package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.stack.NamedSweep;
import dev.stackmark.reports.internal.stack.Need;
import dev.stackmark.reports.internal.stack.Provenance;
import dev.stackmark.reports.internal.stack.TestColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every test on every variant, and those that have no figure. */
final class TestLists {

    private static final String MEANINGS = "A failed test fails on an ample stack too. A crashed one took its worker"
            + " down. An unbounded one overflows the ceiling, or eats whatever it is given. An unstable one gave"
            + " replays that disagree.";

    private record Unmeasured(NamedSweep sweep, TestUsage test) {}

    private TestLists() {}

    static Document allTests(List<NamedSweep> sweeps) {
        Map<TestId, @Nullable TestUsage[]> byTest = new LinkedHashMap<>();
        for (int i = 0; i < sweeps.size(); i++) {
            for (TestUsage test : sweeps.get(i).tests()) {
                byTest.computeIfAbsent(test.id(), id -> new TestUsage[sweeps.size()])[i] = test;
            }
        }
        Table<Map.Entry<TestId, @Nullable TestUsage[]>> table = Table.of(
                        "tests", "Stack need, in bytes", List.copyOf(byTest.entrySet()))
                .withNote("Click a heading to sort by it.")
                .with(Column.name("File", row -> row.getKey().file()))
                .with(Column.name("Test", row -> row.getKey().test()));

        for (int i = 0; i < sweeps.size(); i++) {
            int variant = i;
            table = table.with(columns(sweeps.get(i), row -> row.getValue()[variant]));
        }
        return new Document("All tests", List.of(Provenance.note(sweeps), table));
    }

    /** A sweep's need, and whichever of its other figures it has. */
    private static <T> List<Column<T>> columns(NamedSweep sweep, Function<T, @Nullable TestUsage> testOf) {
        Function<T, Optional<TestUsage>> test = row -> Optional.ofNullable(testOf.apply(row));
        List<Column<T>> columns = new ArrayList<>();
        columns.add(Column.number(
                sweep.name(),
                "",
                row -> test.apply(row).map(TestLists::needOrStatus).orElse(Cell.EMPTY)));
        for (Need need : List.of(Need.FIRST_RUN, Need.OTHER_THREAD)) {
            if (sweep.measured().anyMatch(it -> need.bytes(it) > 0)) {
                columns.add(Column.number(
                        sweep.name(),
                        need.label(),
                        row -> TestColumns.ifKnown(
                                test.apply(row).map(need::bytes).orElse(0L))));
            }
        }
        if (!sweep.isObserved() && sweep.measured().anyMatch(sweep::isObserved)) {
            columns.add(Column.<T>number(
                            sweep.name(),
                            "basis",
                            row -> Cell.of(
                                    test.apply(row).filter(sweep::isObserved).isPresent() ? "observed" : ""))
                    .as(Column.Kind.TEXT));
        }
        return columns;
    }

    private static Cell needOrStatus(TestUsage test) {
        return test.isOk() ? Cell.of(test.peakBytes()) : Cell.of(test.status().label());
    }

    /** Skipped tests come last: they are many, and seldom news. */
    static Document unmeasured(List<NamedSweep> sweeps) {
        List<Unmeasured> tests = sweeps.stream()
                .flatMap(
                        sweep -> sweep.tests().stream().filter(it -> !it.isOk()).map(it -> new Unmeasured(sweep, it)))
                .sorted(Comparator.comparing(it -> it.test.status() == Status.SKIPPED))
                .toList();
        Table<Unmeasured> table = Table.of("unmeasured", "Tests and reasons", tests)
                .with(Column.name("Variant", it -> it.sweep.name()))
                .with(TestColumns.identity(Unmeasured::test))
                .with(TestColumns.status(Unmeasured::test))
                .with(Column.text("Reason", it -> it.sweep.reason(it.test)));
        return new Document("Tests that were not measured", List.of(Note.of(MEANINGS), statusCounts(sweeps), table));
    }

    static Table<NamedSweep> statusCounts(List<NamedSweep> sweeps) {
        return Table.of("statuses", "Tests by status", sweeps)
                .with(Column.name("Variant", NamedSweep::name))
                .with(Arrays.stream(Status.values()).map(TestLists::countOf).toList());
    }

    private static Column<NamedSweep> countOf(Status status) {
        return Column.integer(
                status.label(),
                "",
                sweep -> sweep.tests().stream()
                        .filter(test -> test.status() == status)
                        .count());
    }
}
