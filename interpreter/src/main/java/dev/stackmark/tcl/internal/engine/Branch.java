package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.math.Comparison;
import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.math.PrefixOperator;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Jumps when a condition has the truth wanted. */
public abstract class Branch extends Instruction {
    private final boolean wanted;
    private final Label target;

    private Branch(boolean wanted, Label target) {
        this.wanted = wanted;
        this.target = target;
    }

    @Override
    final @Nullable Label loopStart() {
        return target.position < next ? target : null;
    }

    final int decide(Activation activation, boolean truth) {
        if (truth != wanted) {
            return next;
        }
        if (target.position < next) {
            activation.interp.checkpoint();
        }
        return target.position;
    }

    /** On a boolean value, or on its negation, which has an error of its own for one that is none. */
    public static final class OnValue extends Branch {
        private final int operand;
        private final boolean negated;

        public OnValue(int operand, boolean negated, boolean wanted, Label target) {
            super(wanted != negated, target);
            this.operand = operand;
            this.negated = negated;
        }

        @Override
        int execute(Activation activation) {
            long number = activation.integer(operand);
            return decide(
                    activation,
                    number != Longs.NONE
                            ? number != 0
                            : negated
                                    ? PrefixOperator.truth(activation.value(operand))
                                    : activation.value(operand).toBoolean());
        }
    }

    /** On a comparison. */
    public static final class OnComparison extends Branch {
        private final boolean byString;
        final int left;
        private final int right;

        /** Bit 0 to 3 is set if the comparison holds for operands whose order is -1, 0, 1 or unknown. */
        private final int acceptedOrders;

        public OnComparison(Operator operator, int left, int right, boolean wanted, Label target) {
            super(wanted, target);
            this.byString = operator == Operator.STRING_EQUAL || operator == Operator.STRING_NOT_EQUAL;
            this.left = left;
            this.right = right;
            int orders = 0;
            for (int order = -1; order <= Comparison.UNORDERED; order++) {
                orders |= operator.accepts(order) ? 1 << (order + 1) : 0;
            }
            this.acceptedOrders = orders;
        }

        @Override
        int execute(Activation activation) {
            int position = onIntegers(activation, activation.integer(left), PAUSE);
            if (position != PAUSE) {
                return position;
            }
            Value a = activation.borrow(left);
            Value b = activation.borrow(right);
            return decide(
                    activation,
                    byString ? Comparison.sameString(a, b) == accepts(0) : accepts(Comparison.compare(a, b)));
        }

        private boolean accepts(int order) {
            return (acceptedOrders & (1 << (order + 1))) != 0;
        }

        /** Where to go on if both operands are small integers, and else {@code otherwise}. The left one is {@code a}. */
        int onIntegers(Activation activation, long a, int otherwise) {
            long b = activation.integer(right);
            if (a == Longs.NONE || b == Longs.NONE) {
                return otherwise;
            }
            return decide(activation, (acceptedOrders & (a < b ? 1 : a == b ? 2 : 4)) != 0);
        }
    }
}
