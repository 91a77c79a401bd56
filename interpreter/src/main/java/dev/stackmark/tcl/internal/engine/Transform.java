package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.math.PrefixOperator;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Applies a prefix operator, or with none gives a lone operand the form that an expression's result has. */
public final class Transform extends Instruction {
    private final @Nullable PrefixOperator operator;
    private final int operand;

    public Transform(@Nullable PrefixOperator operator, int operand) {
        this.operator = operator;
        this.operand = operand;
    }

    @Override
    int execute(Activation activation) {
        long number = activation.integer(operand);
        if (!Flags.TCL_NO_SHORTCUTS && number != Longs.NONE && operator != PrefixOperator.NOT) {
            return deliver(
                    activation,
                    operator == PrefixOperator.NEGATE
                            ? -number
                            : operator == PrefixOperator.COMPLEMENT ? ~number : number);
        }
        Value value = activation.value(operand);
        return deliver(activation, operator == null ? Arithmetic.normalize(value) : operator.apply(value));
    }
}
