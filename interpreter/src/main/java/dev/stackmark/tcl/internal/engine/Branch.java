package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.math.PrefixOperator;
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
        private final Operator operator;
        private final int left;
        private final int right;

        /** Bit 0, 1 or 2 is set if the comparison holds for integers that are in order -1, 0 or 1. */
        private final int acceptedOrders;

        public OnComparison(Operator operator, int left, int right, boolean wanted, Label target) {
            super(wanted, target);
            this.operator = operator;
            this.left = left;
            this.right = right;
            int orders = 0;
            for (int order = -1; order <= 1; order++) {
                orders |= operator.accepts(order) ? 1 << (order + 1) : 0;
            }
            this.acceptedOrders = orders;
        }

        @Override
        int execute(Activation activation) {
            int position = onIntegers(activation, PAUSE);
            return position != PAUSE
                    ? position
                    : decide(activation, operator.test(activation.borrow(left), activation.borrow(right)));
        }

        /** Where to go on if both operands are small integers, and else {@code otherwise}. */
        int onIntegers(Activation activation, int otherwise) {
            long a = activation.integer(left);
            long b = activation.integer(right);
            if (a == Longs.NONE || b == Longs.NONE) {
                return otherwise;
            }
            return decide(activation, (acceptedOrders & (a < b ? 1 : a == b ? 2 : 4)) != 0);
        }
    }
}
