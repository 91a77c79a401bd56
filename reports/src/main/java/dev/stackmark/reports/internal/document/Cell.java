package dev.stackmark.reports.internal.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** One value of a table. Numbers are rounded here, once, so that every format shows the same digits. */
public sealed interface Cell {

    Cell EMPTY = new Empty();

    /** The value without grouping, sign or escapes. */
    String text();

    static Cell of(String text) {
        return new Text(text);
    }

    static Cell of(long number) {
        return new Figure(BigDecimal.valueOf(number));
    }

    /** Empty for a quotient that has no value, such as the mean of nothing. */
    static Cell of(double number, int decimals) {
        return Double.isFinite(number)
                ? new Figure(BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP))
                : EMPTY;
    }

    /** Words, which may be anything that a user wrote. */
    record Text(String text) implements Cell {}

    /** A number. */
    record Figure(BigDecimal value) implements Cell {
        @Override
        public String text() {
            return value.toPlainString();
        }
    }

    /** Several names. */
    record Names(List<String> names) implements Cell {
        @Override
        public String text() {
            return String.join("; ", names);
        }
    }

    /** No value, which is not zero. */
    record Empty() implements Cell {
        @Override
        public String text() {
            return "";
        }
    }
}
