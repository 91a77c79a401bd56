package dev.stackmark.tcl.internal.engine;

/** Goes on elsewhere. */
public final class Jump extends Instruction {
    final Label target;

    /** False for a jump that begins a command, which must be reached in case the command is redefined. */
    final boolean skippable;

    public Jump(Label target, boolean skippable) {
        this.target = target;
        this.skippable = skippable;
    }

    @Override
    int execute(Activation activation) {
        return target.position;
    }
}
