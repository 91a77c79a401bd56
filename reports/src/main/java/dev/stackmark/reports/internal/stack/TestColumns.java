package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The columns that tables of tests have in common. */
public final class TestColumns {

    private TestColumns() {}

    public static <T> List<Column<T>> identity(Function<T, TestUsage> test) {
        return List.of(
                Column.name("File", test.andThen(TestUsage::file)), Column.name("Test", test.andThen(TestUsage::test)));
    }

    public static <T> Column<T> status(Function<T, TestUsage> test) {
        return Column.text("Status", item -> test.apply(item).status().label());
    }

    /** Empty for a test that was not measured. */
    public static Cell peak(TestUsage test) {
        return test.isOk() ? Cell.of(test.peakBytes()) : Cell.EMPTY;
    }

    /** Before, after and the growth between them. A new test has no before. */
    public static <T> List<Column<T>> growth(Function<T, Optional<TestUsage>> before, Function<T, TestUsage> after) {
        Function<T, Optional<Change>> change = item -> before.apply(item)
                .map(earlier -> new Change(earlier, after.apply(item)))
                .filter(Change::isComparable);
        return List.of(
                Column.number("Before", "bytes", item -> cell(before.apply(item), TestColumns::peak)),
                Column.number("After", "bytes", after.andThen(TestColumns::peak)),
                Column.<T>number("Growth", "bytes", item -> cell(change.apply(item), it -> Cell.of(it.growth())))
                        .as(Kind.GROWTH),
                Column.<T>number("Growth", "%", item -> cell(change.apply(item), TestColumns::percent))
                        .as(Kind.GROWTH));
    }

    private static Cell percent(Change change) {
        return Cell.of(
                100.0 * (double) change.growth() / (double) change.before().peakBytes(), 1);
    }

    private static <V> Cell cell(Optional<V> value, Function<V, Cell> cell) {
        return value.map(cell).orElse(Cell.EMPTY);
    }
}
