package dev.stackmark.tcl.internal.math;

import dev.stackmark.tcl.internal.value.Value;

/** The binary operators. */
public enum Operator {
    POWER("**", 13),
    MULTIPLY("*", 12),
    DIVIDE("/", 12),
    REMAINDER("%", 12),
    ADD("+", 11),
    SUBTRACT("-", 11),
    SHIFT_LEFT("<<", 10),
    SHIFT_RIGHT(">>", 10),
    LESS_OR_EQUAL("<=", 9),
    GREATER_OR_EQUAL(">=", 9),
    LESS("<", 9),
    GREATER(">", 9),
    EQUAL("==", 8),
    NOT_EQUAL("!=", 8),
    STRING_EQUAL("eq", 8),
    STRING_NOT_EQUAL("ne", 8),
    IN("in", 8),
    NOT_IN("ni", 8),
    AND("&&", 4),
    OR("||", 3),
    BIT_AND("&", 7),
    BIT_XOR("^", 6),
    BIT_OR("|", 5);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** The spelling. No constant's symbol is a prefix of a later one's, so a scanner may take the first that fits. */
    public String symbol() {
        return symbol;
    }

    /** Higher binds tighter. */
    public int precedence() {
        return precedence;
    }

    /** Whether this is one of the operators that {@link #test} decides. */
    public boolean isComparison() {
        return precedence == LESS.precedence || precedence == EQUAL.precedence;
    }

    public Value apply(Value left, Value right) {
        if (isComparison() || this == AND || this == OR) {
            return Value.of(test(left, right));
        }
        return Arithmetic.apply(this, left, right);
    }

    /** Decides a comparison or a logical operator. */
    public boolean test(Value left, Value right) {
        return switch (this) {
            case STRING_EQUAL -> Comparison.sameString(left, right);
            case STRING_NOT_EQUAL -> !Comparison.sameString(left, right);
            case IN -> right.toList().indexOf(left, 0) >= 0;
            case NOT_IN -> right.toList().indexOf(left, 0) < 0;
            case AND -> left.toBoolean() && right.toBoolean();
            case OR -> left.toBoolean() || right.toBoolean();
            default -> accepts(Comparison.compare(left, right));
        };
    }

    /** Whether a numeric comparison holds for operands that {@link Comparison#compare} puts in this order. */
    public boolean accepts(int order) {
        return switch (this) {
            case LESS -> order == -1;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order == 1;
            case GREATER_OR_EQUAL -> order == 0 || order == 1;
            case EQUAL, STRING_EQUAL -> order == 0;
            default -> order != 0;
        };
    }
}
