package dev.stackmark.tcl.internal.value;

import java.math.BigInteger;

/** An integer that fits 64 bits. */
public final class IntValue extends NumberValue {
    private static final int LOWEST_SHARED = -1;
    private static final IntValue[] SHARED = new IntValue[257];

    static {
        for (int i = 0; i < SHARED.length; i++) {
            SHARED[i] = new IntValue(i + LOWEST_SHARED);
        }
    }

    static final IntValue ZERO = valueOf(0);
    static final IntValue ONE = valueOf(1);

    public final long value;

    private IntValue(long value) {
        this.value = value;
    }

    static IntValue valueOf(long value) {
        long index = value - LOWEST_SHARED;
        return index >= 0 && index < SHARED.length ? SHARED[(int) index] : new IntValue(value);
    }

    /** Whether {@link #toInt} accepts it. */
    public boolean fitsInt() {
        return value >= -0xFFFF_FFFFL && value <= 0xFFFF_FFFFL;
    }

    @Override
    protected String render() {
        return Long.toString(value);
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public double doubleValue() {
        return (double) value;
    }

    @Override
    public BigInteger bigValue() {
        return BigInteger.valueOf(value);
    }
}
