package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.Value;

/** Joins the parts of a word. */
public class Concatenate extends Instruction {
    private final int[] parts;

    public Concatenate(int[] parts) {
        this.parts = parts;
    }

    @Override
    int execute(Activation activation) {
        return deliver(activation, join(activation));
    }

    @Inline
    final Value join(Activation activation) {
        if (parts.length == 0) {
            return Value.empty();
        }
        Value head = activation.value(parts[0]);
        if (parts.length == 2) {
            return join(head, activation.value(parts[1]));
        }
        // A long string is likely to be added to again.
        boolean grows = !(head instanceof IntValue) && head.length() > Value.WINDOW;
        StringBuilder joined = new StringBuilder(parts.length * 16);
        for (int i = grows ? 1 : 0; i < parts.length; i++) {
            Value part = i == 0 ? head : activation.value(parts[i]);
            if (part instanceof IntValue number && !number.hasString()) {
                joined.append(number.value);
            } else {
                joined.append(part.toString());
            }
        }
        return grows ? head.append(joined.toString()) : Value.of(joined.toString());
    }

    private static Value join(Value head, Value tail) {
        // The idiom $list[set list {}] must not spell the list out.
        if (tail.isEmpty() || head.isEmpty()) {
            return tail.isEmpty() ? head : tail;
        }
        return head.length() > Value.WINDOW
                ? head.append(tail.toString())
                : Value.of(head.toString().concat(tail.toString()));
    }
}
