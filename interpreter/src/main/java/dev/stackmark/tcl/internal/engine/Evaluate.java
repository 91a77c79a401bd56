package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.Value;

/** Evaluates a script or expression that is known only as a value. */
public final class Evaluate extends Instruction {
    private final int text;
    private final boolean expression;

    public Evaluate(int text, boolean expression) {
        this.text = text;
        this.expression = expression;
    }

    @Override
    int execute(Activation activation) {
        Value value = activation.value(text);
        if (expression && value instanceof IntValue) {
            return deliver(activation, value);
        }
        return activation.pause(expression ? activation.interp.expr(value) : activation.interp.eval(value));
    }

    /** Stands in for an {@link InlinedCommand} that has been redefined while its code ran. */
    static final class Afresh extends Instruction {
        private final Value command;

        Afresh(Value command) {
            this.command = command;
        }

        @Override
        int execute(Activation activation) {
            return activation.pause(activation.interp.eval(command));
        }
    }
}
