package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.math.Operator;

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
        if (Flags.TCL_NO_SHORTCUTS) {
            return new Calculate(operator, left, right);
        }
        if (operator == Operator.BIT_AND || operator == Operator.BIT_OR || operator == Operator.BIT_XOR) {
            return new Bitwise(operator, left, right);
        }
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
        long a = activation.integer(left);
        long b = activation.integer(right);
        long result = a == Longs.NONE || b == Longs.NONE ? Longs.NONE : Longs.apply(operator, a, b);
        return result != Longs.NONE
                ? deliver(activation, result)
                : deliver(activation, operator.apply(activation.borrow(left), activation.borrow(right)));
    }

    private static final class Add extends Calculate {
        Add(int left, int right) {
            super(Operator.ADD, left, right);
        }

        @Override
        int execute(Activation activation) {
            long sum = Longs.add(activation.integer(left), activation.integer(right));
            return sum != Longs.NONE
                    ? deliver(activation, sum)
                    : deliver(activation, Arithmetic.add(activation.value(left), activation.value(right)));
        }
    }

    private static final class Subtract extends Calculate {
        Subtract(int left, int right) {
            super(Operator.SUBTRACT, left, right);
        }

        @Override
        int execute(Activation activation) {
            long difference = Longs.subtract(activation.integer(left), activation.integer(right));
            return difference != Longs.NONE
                    ? deliver(activation, difference)
                    : deliver(activation, Arithmetic.subtract(activation.value(left), activation.value(right)));
        }
    }

    private static final class Multiply extends Calculate {
        Multiply(int left, int right) {
            super(Operator.MULTIPLY, left, right);
        }

        @Override
        int execute(Activation activation) {
            long product = Longs.multiply(activation.integer(left), activation.integer(right));
            return product != Longs.NONE
                    ? deliver(activation, product)
                    : deliver(activation, Arithmetic.multiply(activation.value(left), activation.value(right)));
        }
    }

    private static final class Bitwise extends Calculate {
        /** All ones if the result has the bits that are in both operands. */
        private final long both;
        /** All ones if it has those that are in just one. */
        private final long one;

        Bitwise(Operator operator, int left, int right) {
            super(operator, left, right);
            both = operator == Operator.BIT_XOR ? 0 : -1;
            one = operator == Operator.BIT_AND ? 0 : -1;
        }

        @Override
        int execute(Activation activation) {
            long a = activation.integer(left);
            long b = activation.integer(right);
            return a == Longs.NONE || b == Longs.NONE
                    ? super.execute(activation)
                    : deliver(activation, (a & b & both) | ((a ^ b) & one));
        }
    }
}
