package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.Value;

/** Applies a binary operator. The commonest have classes of their own, which saves a second dispatch. */
public class Calculate extends Instruction {
    final int left;
    final int right;
    private final Operator operator;

    private Calculate(Operator operator, int left, int right) {
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    public static Calculate of(Operator operator, int left, int right) {
        if (operator == Operator.ADD) {
            return new Add(left, right);
        }
        if (operator == Operator.SUBTRACT) {
            return new Subtract(left, right);
        }
        return operator == Operator.MULTIPLY ? new Multiply(left, right) : new Calculate(operator, left, right);
    }

    @Override
    int execute(Activation activation) {
        Value a = activation.value(left);
        Value b = activation.value(right);
        if (a instanceof IntValue x && b instanceof IntValue y && !operator.isComparison()) {
            return deliver(activation, Arithmetic.apply(operator, x.value, y.value));
        }
        return deliver(activation, operator.apply(a, b));
    }

    private static final class Add extends Calculate {
        Add(int left, int right) {
            super(Operator.ADD, left, right);
        }

        @Override
        int execute(Activation activation) {
            return deliver(activation, Arithmetic.add(activation.value(left), activation.value(right)));
        }
    }

    private static final class Subtract extends Calculate {
        Subtract(int left, int right) {
            super(Operator.SUBTRACT, left, right);
        }

        @Override
        int execute(Activation activation) {
            return deliver(activation, Arithmetic.subtract(activation.value(left), activation.value(right)));
        }
    }

    private static final class Multiply extends Calculate {
        Multiply(int left, int right) {
            super(Operator.MULTIPLY, left, right);
        }

        @Override
        int execute(Activation activation) {
            return deliver(activation, Arithmetic.multiply(activation.value(left), activation.value(right)));
        }
    }
}
