package dev.stackmark.tcl.internal.value;

import java.math.BigInteger;

/** An integer that does not fit 64 bits. */
public final class BigValue extends NumberValue {
    private final BigInteger value;

    BigValue(BigInteger value) {
        this.value = value;
    }

    @Override
    protected String render() {
        return value.toString();
    }

    @Override
    public long longValue() {
        return value.longValue();
    }

    @Override
    public double doubleValue() {
        return value.doubleValue();
    }

    @Override
    public BigInteger bigValue() {
        return value;
    }
}
