package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.runtime.ScopeCommand;
import dev.stackmark.tcl.internal.value.Value;

/** Opens the scope of a {@link ScopeCommand}, or, given what that produced, closes it. */
public final class ScopeStep extends Instruction {
    private final ScopeCommand command;
    private final int[] words;
    private final int opened;

    public ScopeStep(ScopeCommand command, int[] words, int opened) {
        this.command = command;
        this.words = words;
        this.opened = opened;
    }

    @Override
    int execute(Activation activation) {
        Value[] args = activation.values(words);
        return complete(
                activation,
                opened == NONE
                        ? command.open(activation.interp, args)
                        : command.close(activation.interp, args, activation.value(opened)));
    }
}
