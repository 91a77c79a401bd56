package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Value;

/** Sets a variable or an element. */
public final class Store extends Access {
    private final int source;

    public Store(Place place, int source) {
        super(place);
        this.source = source;
    }

    /** Whether this does nothing but copy {@code temporary} to a scalar. */
    boolean merelyAssigns(int temporary) {
        return source == temporary && index == NONE && destination == NOWHERE;
    }

    @Override
    int execute(Activation activation) {
        String element = element(activation);
        Value value = activation.value(source);
        if (element == null && !(activation.slots[slot] instanceof Variable) && activation.code().local[slot]) {
            activation.slots[slot] = value;
            return deliver(activation, value);
        }
        Variable plain = activation.plain(slot, element);
        if (plain != null) {
            plain.set(value);
            return deliver(activation, value);
        }
        return complete(activation, activation.reference(slot, element).write(value));
    }
}
