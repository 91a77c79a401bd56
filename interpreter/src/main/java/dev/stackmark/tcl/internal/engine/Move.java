package dev.stackmark.tcl.internal.engine;

/** Copies an operand, which reads it if it is a variable. */
public final class Move extends Instruction {
    private final int source;

    public Move(int source) {
        this.source = source;
    }

    @Override
    int execute(Activation activation) {
        return deliver(activation, activation.value(source));
    }
}
