package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.Value;

/** Ends the code with a value, or, where something may be listening for it, completes as {@code return} does. */
public final class Return extends Instruction {
    private final int result;
    private final boolean asCompletion;

    public Return(int result, boolean asCompletion) {
        this.result = result;
        this.asCompletion = asCompletion;
    }

    /** Whether this does nothing but end the code with {@code temporary}. */
    boolean merelyReturns(int temporary) {
        return temporary != NOWHERE && result == temporary && !asCompletion;
    }

    @Override
    int execute(Activation activation) {
        Value value = activation.value(result);
        return activation.pause(asCompletion ? Completion.returning(value) : value);
    }
}
