package dev.stackmark.tcl.internal.math;

import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.Texts;
import dev.stackmark.tcl.internal.value.Value;

/** Orders values as {@code expr} does: as numbers when both are, and otherwise as strings. */
public final class Comparison {
    /** The order of two numbers of which one is NaN. */
    public static final int UNORDERED = 2;

    private Comparison() {}

    /** Gives -1, 0, 1 or {@link #UNORDERED}. */
    public static int compare(Value left, Value right) {
        // Comparing with the empty string is common, and must not spell out a number or a long list.
        if (right.isEmpty() || left.isEmpty()) {
            return Boolean.compare(right.isEmpty(), left.isEmpty());
        }
        NumberValue a = left.asNumber();
        NumberValue b = a == null ? null : right.asNumber();
        if (a == null || b == null) {
            return Integer.signum(Texts.compare(left, right));
        }
        if (a instanceof IntValue x && b instanceof IntValue y) {
            return Long.compare(x.value, y.value);
        }
        if (a instanceof DoubleValue || b instanceof DoubleValue) {
            return compareReals(a, b);
        }
        return a.bigValue().compareTo(b.bigValue());
    }

    private static int compareReals(NumberValue a, NumberValue b) {
        double x = a.doubleValue();
        double y = b.doubleValue();
        if (x != y) {
            return x < y ? -1 : x > y ? 1 : UNORDERED;
        }
        if (Math.abs(x) < 0x1p53 || (a instanceof DoubleValue && b instanceof DoubleValue)) {
            return 0;
        }
        // The integer may have been rounded on its way to a double.
        if (Double.isInfinite(x)) {
            return (a instanceof DoubleValue) == (x > 0) ? 1 : -1;
        }
        return a.bigValue().compareTo(b.bigValue());
    }

    public static boolean sameString(Value left, Value right) {
        if (left.hasString() && right.hasString()) {
            return left.is(right.toString());
        }
        if (right.isEmpty() || left.isEmpty()) {
            return right.isEmpty() && left.isEmpty();
        }
        return left.length() == right.length() && Texts.compare(left, right) == 0;
    }
}
