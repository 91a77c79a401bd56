package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.TclException;

/** Raises a syntax error, when the code reaches the place where it was found. */
public final class Fail extends Instruction {
    private final TclException fault;

    public Fail(TclException fault) {
        this.fault = fault;
    }

    @Override
    int execute(Activation activation) {
        TclException error = new TclException(fault.result(), fault.errorCode());
        return activation.pause(
                fault.errorInfo().equals(fault.getMessage()) ? error : error.withInfo(fault.errorInfo()));
    }
}
