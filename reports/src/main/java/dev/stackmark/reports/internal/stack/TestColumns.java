package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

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

    /** A column that marks observed rows; none if there is no such row among the items. */
    public static <T> List<Column<T>> basis(List<T> items, Predicate<T> observed) {
        return items.stream().anyMatch(observed)
                ? List.of(Column.text("Basis", item -> observed.test(item) ? "observed" : ""))
                : List.of();
    }

    /** Before, after and the growth between them. A side is empty where the test had no figure. */
    public static <T> List<Column<T>> growth(Function<T, OptionalLong> before, Function<T, OptionalLong> after) {
        ToDoubleFunction<T> from = item -> orNaN(before.apply(item));
        ToDoubleFunction<T> to = item -> orNaN(after.apply(item));
        ToDoubleFunction<T> growth = item -> to.applyAsDouble(item) - from.applyAsDouble(item);
        return List.of(
                Column.decimal("Before", "bytes", 0, from),
                Column.decimal("After", "bytes", 0, to),
                Column.decimal("Growth", "bytes", 0, growth).as(Kind.GROWTH),
                Column.<T>decimal("Growth", "%", 1, item -> 100 * growth.applyAsDouble(item) / from.applyAsDouble(item))
                        .as(Kind.GROWTH));
    }

    /** Empty where the figure is 0, which stands for not measured. */
    public static Cell ifKnown(long bytes) {
        return bytes == 0 ? Cell.EMPTY : Cell.of(bytes);
    }

    private static double orNaN(OptionalLong bytes) {
        return bytes.isPresent() ? (double) bytes.getAsLong() : Double.NaN;
    }
}
