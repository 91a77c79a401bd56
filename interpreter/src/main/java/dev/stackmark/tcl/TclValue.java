package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** An immutable Tcl value. */
public final class TclValue {
    final Value value;

    TclValue(Value value) {
        this.value = value;
    }

    static Value unwrap(@Nullable Object object) {
        return object instanceof TclValue wrapped
                ? wrapped.value
                : object == null ? Value.empty() : Value.of(object.toString());
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
