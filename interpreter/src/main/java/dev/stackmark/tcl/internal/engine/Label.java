package dev.stackmark.tcl.internal.engine;

/** A place in the code. It takes no room once the code is assembled. */
public final class Label extends Instruction {
    int position;

    @Override
    int execute(Activation activation) {
        throw new IllegalStateException("labels are not assembled");
    }
}
