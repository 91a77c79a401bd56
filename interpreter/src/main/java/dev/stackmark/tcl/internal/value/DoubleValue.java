package dev.stackmark.tcl.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A floating-point number. */
public final class DoubleValue extends NumberValue {
    public final double value;

    DoubleValue(double value) {
        this.value = value;
    }

    @Override
    protected String render() {
        return DoubleFormat.format(value);
    }

    @Override
    public long longValue() {
        return Math.abs(value) < 0x1p63 ? (long) value : bigValue().longValue();
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public BigInteger bigValue() {
        if (!Double.isFinite(value)) {
            throw TclException.integerTooLarge();
        }
        return new BigDecimal(value).toBigInteger();
    }
}
