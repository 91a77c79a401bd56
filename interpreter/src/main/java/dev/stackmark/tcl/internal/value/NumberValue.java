package dev.stackmark.tcl.internal.value;

import java.math.BigInteger;

/** A number in canonical form. A string such as {@code 0x10} keeps its spelling and caches one of these. */
public abstract sealed class NumberValue extends Value permits IntValue, BigValue, DoubleValue {
    NumberValue() {
        super(null);
    }

    @Override
    public final NumberValue asNumber() {
        return this;
    }

    @Override
    public final boolean isEmpty() {
        return false;
    }

    @Override
    public final ListValue toList() {
        return ListValue.of(this);
    }

    /** The low 64 bits of the integer part. */
    public abstract long longValue();

    public abstract double doubleValue();

    /** The integer part of a finite number. */
    public abstract BigInteger bigValue();

    /** Small integers are shared by every interpreter, so they must not hold on to the compiled code of one. */
    @Override
    public final void cache(Object form) {}
}
