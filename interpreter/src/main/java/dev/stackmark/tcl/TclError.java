package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.Outcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** A script did not end normally. Thrown again from a {@link TclCommand}, it goes on just as it was. */
public final class TclError extends RuntimeException {
    final Outcome outcome;

    public TclError(String message) {
        this(new TclException(message));
    }

    TclError(Outcome outcome) {
        super(Completion.resultOf(outcome).toString(), null, false, false);
        this.outcome = outcome;
    }

    /** The code that {@code catch} would give. */
    public int code() {
        return Completion.codeOf(outcome);
    }

    public String errorInfo() {
        return outcome instanceof TclException error ? error.errorInfo() : "";
    }

    public TclValue errorCode() {
        return new TclValue(outcome instanceof TclException error ? error.errorCode() : Value.of("NONE"));
    }

    public TclValue options() {
        return new TclValue(Completion.optionsOf(outcome));
    }
}
