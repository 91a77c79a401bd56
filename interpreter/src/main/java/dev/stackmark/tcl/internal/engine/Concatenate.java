package dev.stackmark.tcl.internal.engine;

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
            return deliver(activation, head.append(activation.value(parts[1]).toString()));
        }
        StringBuilder joined = new StringBuilder(parts.length * 12);
        for (int part : parts) {
            joined.append(activation.value(part).toString());
        }
        return deliver(activation, Value.of(joined.toString()));
    }
}
