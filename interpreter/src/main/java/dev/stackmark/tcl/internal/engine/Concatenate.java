package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.Value;

/** Joins the parts of a word. */
public final class Concatenate extends Instruction {
    private final int[] parts;

    public Concatenate(int[] parts) {
        this.parts = parts;
    }

    @Override
    int execute(Activation activation) {
        if (parts.length == 2) {
            Value head = activation.value(parts[0]);
            Value tail = activation.value(parts[1]);
            // The idiom $list[set list {}] must not spell the list out.
            return deliver(activation, tail.toString().isEmpty() ? head : head.append(tail.toString()));
        }
        StringBuilder joined = new StringBuilder(parts.length * 12);
        for (int part : parts) {
            Value value = activation.value(part);
            if (value instanceof IntValue number) {
                joined.append(number.value);
            } else {
                joined.append(value.toString());
            }
        }
        return deliver(activation, Value.of(joined.toString()));
    }
}
