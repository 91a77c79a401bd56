package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.Value;

/** Jumps when a condition has the truth wanted. */
public abstract class Branch extends Instruction {
    private final boolean wanted;
    private final Label target;

    private Branch(boolean wanted, Label target) {
        this.wanted = wanted;
        this.target = target;
    }

    final int decide(Activation activation, boolean truth) {
        if (truth != wanted) {
            return next;
        }
        if (activation.interp.isWatched()) {
            activation.interp.checkWatchdog();
        }
        return target.position;
    }

    /** On a boolean value. */
    public static final class OnValue extends Branch {
        private final int operand;

        public OnValue(int operand, boolean wanted, Label target) {
            super(wanted, target);
            this.operand = operand;
        }

        @Override
        int execute(Activation activation) {
            Value value = activation.value(operand);
            return decide(activation, value instanceof IntValue number ? number.value != 0 : value.toBoolean());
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
            Value a = activation.value(left);
            Value b = activation.value(right);
            if (a instanceof IntValue x && b instanceof IntValue y) {
                return decide(activation, (acceptedOrders & (x.value < y.value ? 1 : x.value == y.value ? 2 : 4)) != 0);
            }
            return decide(activation, operator.test(a, b));
        }
    }
}
