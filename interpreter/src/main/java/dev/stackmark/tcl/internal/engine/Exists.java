package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.Value;

/** {@code info exists}. */
public final class Exists extends Access {
    public Exists(Place place) {
        super(place);
    }

    @Override
    int execute(Activation activation) {
        String element = element(activation);
        if (activation.isBare(slot)) {
            return deliver(activation, Value.of(element == null));
        }
        if (activation.isVacant(slot)) {
            return deliver(activation, Value.of(false));
        }
        return complete(
                activation,
                activation.plain(slot, element) != null
                        ? Value.of(true)
                        : activation.reference(slot, element).exists());
    }
}
