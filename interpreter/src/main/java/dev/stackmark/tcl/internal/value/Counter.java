package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An integer that lives in a slot and changes in place, so that an integer loop allocates nothing. It becomes a value only
 * when something asks for one.
 */
public final class Counter {
    private long number;
    private @Nullable Value boxed;

    public Counter(long number) {
        this.number = number;
    }

    public long number() {
        return number;
    }

    public void set(long newNumber) {
        number = newNumber;
        if (boxed != null) {
            boxed = null;
        }
    }

    public Value value() {
        if (boxed == null) {
            boxed = IntValue.valueOf(number);
        }
        return boxed;
    }
}
