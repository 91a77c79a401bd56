package dev.stackmark.tcl.internal.functions;

import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.math.Comparison;
import dev.stackmark.tcl.internal.value.BigValue;
import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The functions that must stay exact for integers of any size. */
final class Rounding {
    private Rounding() {}

    /** Any number but NaN. */
    static NumberValue number(Value value) {
        NumberValue number = value.asNumber();
        if (number == null) {
            throw value.expected("number");
        }
        if (number instanceof DoubleValue) {
            number.toDouble();
        }
        return number;
    }

    static Value abs(Value value) {
        NumberValue number = number(value);
        if (number instanceof DoubleValue real) {
            return Double.compare(real.value, 0) >= 0 ? value : Value.of(-real.value);
        }
        double sign = number.doubleValue();
        boolean signed = sign < 0 || (sign == 0 && value.toString().contains("-"));
        return signed ? Arithmetic.subtract(Value.of(0), number) : value;
    }

    static Value truncate(Value value) {
        return number(value) instanceof DoubleValue real ? integerPart(real.value) : value;
    }

    /** Halves go away from zero. */
    static Value round(Value value) {
        if (!(number(value) instanceof DoubleValue real)) {
            return value;
        }
        double magnitude = Math.abs(real.value);
        double whole = Math.floor(magnitude);
        return integerPart(Math.copySign(magnitude - whole >= 0.5 ? whole + 1 : whole, real.value));
    }

    private static Value integerPart(double real) {
        return Math.abs(real) < 0x1p63
                ? Value.of((long) real)
                : Value.of(Value.of(real).bigValue());
    }

    /** An integer that no double equals gives the double below it, which need not be the nearest. */
    static double floor(Value value) {
        double nearest = Math.floor(value.toDouble());
        return Comparison.compare(Value.of(nearest), value) > 0 ? Math.nextDown(nearest) : nearest;
    }

    static double ceil(Value value) {
        double nearest = Math.ceil(value.toDouble());
        return Comparison.compare(Value.of(nearest), value) < 0 ? Math.nextUp(nearest) : nearest;
    }

    static double sqrt(Value value) {
        double real = value.toDouble();
        return real == Double.POSITIVE_INFINITY && value.asNumber() instanceof BigValue big
                ? big.bigValue().sqrt().doubleValue()
                : Math.sqrt(real);
    }

    static Value isqrt(Value value) {
        NumberValue number = number(value);
        double real = number.doubleValue();
        if (real < 0) {
            throw new TclException(
                    "square root of negative argument", "ARITH", "DOMAIN", "domain error: argument not in valid range");
        }
        return real < 0x1p52
                ? Value.of((long) Math.sqrt(Math.floor(real)))
                : Value.of(number.bigValue().sqrt());
    }
}
