package dev.stackmark.tcl.internal.math;

import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.NumberSyntax;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.Value;

/** The unary operators. */
public enum PrefixOperator {
    NEGATE("-"),
    PLUS("+"),
    COMPLEMENT("~"),
    NOT("!");

    private final String symbol;

    PrefixOperator(String symbol) {
        this.symbol = symbol;
    }

    public Value apply(Value operand) {
        return switch (this) {
            case NEGATE -> negate(Arithmetic.operand(operand, symbol));
            case PLUS -> Arithmetic.operand(operand, symbol);
            case COMPLEMENT ->
                Arithmetic.apply(Operator.BIT_XOR, Arithmetic.integerOperand(operand, symbol), Value.of(-1));
            case NOT -> Value.of(!truth(operand));
        };
    }

    private static Value negate(NumberValue number) {
        return number instanceof DoubleValue real
                ? Value.of(-real.value)
                : Arithmetic.apply(Operator.SUBTRACT, Value.of(0), number);
    }

    /** The truth of the operand of {@code !}, whose error differs from that of a condition. */
    public static boolean truth(Value operand) {
        Boolean word = operand.asNumber() == null ? NumberSyntax.parseBooleanWord(operand.toString()) : null;
        return word != null ? word : Arithmetic.operand(operand, "!").doubleValue() != 0;
    }
}
