package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.Value;

/** Joins the parts of a word. */
public class Concatenate extends Instruction {
    final int[] parts;

    public Concatenate(int[] parts) {
        this.parts = parts;
    }

    @Override
    int execute(Activation activation) {
        return deliver(
                activation,
                parts.length == 2
                        ? join(activation.value(parts[0]), activation.value(parts[1]))
                        : join(activation.values(parts)));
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

    @Inline
    static Value join(Value[] values) {
        // A long string is likely to be added to again.
        boolean grows = values.length > 0 && values[0].length() > Value.WINDOW;
        StringBuilder joined = new StringBuilder(values.length * 16);
        for (int i = grows ? 1 : 0; i < values.length; i++) {
            if (values[i] instanceof IntValue number) {
                joined.append(number.value);
            } else {
                joined.append(values[i].toString());
            }
        }
        return grows ? values[0].append(joined.toString()) : Value.of(joined.toString());
    }
}
