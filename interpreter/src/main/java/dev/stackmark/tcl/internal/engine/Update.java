package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableCommand;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;

/** Applies a {@link VariableCommand}. The subclasses are short cuts for the commonest cases, on a bare local. */
public class Update extends Access {
    final int[] words;
    private final VariableCommand command;

    private Update(Place place, VariableCommand command, int[] words) {
        super(place);
        this.command = command;
        this.words = words;
    }

    /** {@code name} is the command's built-in name. */
    public static Update of(String name, Place place, VariableCommand command, int[] words) {
        if (place.isScalar() && name.equals("::incr")) {
            return new Increment(place, command, words);
        }
        if (place.isScalar() && name.equals("::lset") && words.length == 4) {
            return new SetElement(place, command, words);
        }
        return place.isScalar() && name.equals("::lappend") && words.length == 3
                ? new AppendElement(place, command, words)
                : new Update(place, command, words);
    }

    @Override
    int execute(Activation activation) {
        String element = element(activation);
        Value[] args = activation.values(words);
        if (element == null) {
            Value old = activation.slots[slot] instanceof Value value
                    ? value
                    : activation.isVacant(slot) ? command.initial() : null;
            if (old != null) {
                return assign(activation, command.apply(old, args));
            }
        }
        Variable plain = activation.plain(slot, element);
        Value old = plain == null ? null : plain.value();
        if (plain == null || old == null) {
            return complete(activation, command.applyTo(activation.reference(slot, element), args));
        }
        Value changed = command.apply(old, args);
        plain.setPlain(changed);
        return deliver(activation, changed);
    }

    final int assign(Activation activation, Value value) {
        activation.slots[slot] = value;
        return destination == NOWHERE ? next : deliver(activation, value);
    }

    private static final class Increment extends Update {
        private final int amount;

        Increment(Place place, VariableCommand command, int[] words) {
            super(place, command, words);
            amount = words.length == 2 ? NONE : words[2];
        }

        @Override
        int execute(Activation activation) {
            if (activation.slots[slot] instanceof IntValue old) {
                if (amount == NONE) {
                    return assign(activation, Arithmetic.add(old.value, 1));
                }
                if (activation.peek(amount) instanceof IntValue step) {
                    return assign(activation, Arithmetic.add(old.value, step.value));
                }
            }
            return super.execute(activation);
        }
    }

    private static final class AppendElement extends Update {
        AppendElement(Place place, VariableCommand command, int[] words) {
            super(place, command, words);
        }

        @Override
        int execute(Activation activation) {
            return activation.slots[slot] instanceof ListValue list
                    ? assign(activation, list.plus(activation.value(words[2])))
                    : super.execute(activation);
        }
    }

    private static final class SetElement extends Update {
        SetElement(Place place, VariableCommand command, int[] words) {
            super(place, command, words);
        }

        @Override
        int execute(Activation activation) {
            if (activation.slots[slot] instanceof ListValue list
                    && activation.peek(words[2]) instanceof IntValue at
                    && at.value >= 0
                    && at.value < list.size()) {
                return assign(activation, list.with((int) at.value, activation.value(words[3])));
            }
            return super.execute(activation);
        }
    }
}
