package dev.stackmark.reports.internal.document;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * How one column of a table is headed, and where its cells come from.
 *
 * @param key its name in CSV and JSON, which other programs rely on
 */
public record Column<T>(String key, String label, String unit, Kind kind, Function<T, Cell> cell) {

    /** What the cells are, which decides their alignment, sign and colour. */
    public enum Kind {
        TEXT,
        /** The name of a test, function, class or variant. */
        NAME,
        /** A list of names, too long to share a line with the other cells. */
        NAMES,
        NUMBER,
        /** A number that a page also draws as a bar. */
        BAR,
        /** A difference, where positive is worse. */
        GROWTH,
        /** A difference, where positive is better. */
        SAVING;

        public boolean isNumeric() {
            return this != TEXT && this != NAME && this != NAMES;
        }
    }

    public static <T> Column<T> text(String label, Function<T, String> text) {
        return of(label, "", Kind.TEXT, text.andThen(Cell::of));
    }

    public static <T> Column<T> name(String label, Function<T, String> name) {
        return of(label, "", Kind.NAME, name.andThen(Cell::of));
    }

    public static <T> Column<T> names(String label, Function<T, Collection<String>> names) {
        return of(label, "", Kind.NAMES, item -> new Cell.Names(List.copyOf(names.apply(item))));
    }

    public static <T> Column<T> integer(String label, String unit, ToLongFunction<T> number) {
        return number(label, unit, item -> Cell.of(number.applyAsLong(item)));
    }

    /** A column that is empty where the number is NaN. */
    public static <T> Column<T> decimal(String label, String unit, int decimals, ToDoubleFunction<T> number) {
        return number(label, unit, item -> Cell.of(number.applyAsDouble(item), decimals));
    }

    public static <T> Column<T> number(String label, String unit, Function<T, Cell> cell) {
        return of(label, unit, Kind.NUMBER, cell);
    }

    private static <T> Column<T> of(String label, String unit, Kind kind, Function<T, Cell> cell) {
        String words = (label + " " + unit.replace("%", "percent")).strip();
        return new Column<>(words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_"), label, unit, kind, cell);
    }

    public Column<T> as(Kind newKind) {
        return new Column<>(key, label, unit, newKind, cell);
    }

    public Column<T> withKey(String newKey) {
        return new Column<>(newKey, label, unit, kind, cell);
    }

    /** The label with its unit, for formats that have one line for both. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** What to put before a cell: a difference shows its plus sign. */
    public String sign(Cell value) {
        boolean difference = kind == Kind.GROWTH || kind == Kind.SAVING;
        return difference
                        && value instanceof Cell.Figure figure
                        && figure.value().signum() > 0
                ? "+"
                : "";
    }
}
