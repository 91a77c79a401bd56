package dev.stackmark.tcl.internal.engine;

import org.jspecify.annotations.Nullable;

/** An instruction on a variable whose name is known, or on an element of it. */
abstract class Access extends Instruction {
    final int slot;
    final int index;

    Access(Place place) {
        this.slot = place.slot();
        this.index = place.index();
    }

    /** The element's name, or null when this is about the variable itself. */
    final @Nullable String element(Activation activation) {
        return index == NONE ? null : activation.value(index).toString();
    }
}
