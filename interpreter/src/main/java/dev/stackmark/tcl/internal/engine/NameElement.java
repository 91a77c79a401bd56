package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.runtime.ElementName;
import dev.stackmark.tcl.internal.value.Value;

/** Joins a word of the form {@code array(index)}. */
public final class NameElement extends Instruction {
    private final int array;
    private final int index;

    public NameElement(int array, int index) {
        this.array = array;
        this.index = index;
    }

    @Override
    int execute(Activation activation) {
        Value name = activation.value(array);
        return deliver(activation, new ElementName(name, activation.value(index).toString()));
    }
}
