package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.ListValue;

/** {@code list}. */
public final class MakeList extends Instruction {
    private final int[] elements;

    public MakeList(int[] elements) {
        this.elements = elements;
    }

    @Override
    int execute(Activation activation) {
        return deliver(activation, ListValue.of(activation.values(elements)));
    }
}
