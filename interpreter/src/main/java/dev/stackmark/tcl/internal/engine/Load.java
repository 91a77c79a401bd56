package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Value;

/** Reads an array element. */
public final class Load extends Access {
    public Load(Place place) {
        super(place);
    }

    @Override
    int execute(Activation activation) {
        String element = element(activation);
        Variable plain = activation.plain(slot, element);
        Value value = plain == null ? null : plain.value();
        return value != null
                ? deliver(activation, value)
                : complete(activation, activation.reference(slot, element).read());
    }
}
