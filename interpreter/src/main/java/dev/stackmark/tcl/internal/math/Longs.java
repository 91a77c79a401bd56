package dev.stackmark.tcl.internal.math;

/** The operators on integers that fit 64 bits. Each gives {@link #NONE} for a case that needs {@link Arithmetic}. */
public final class Longs {
    /** Stands for anything but a small integer, in operands and results alike. The integer that it is counts as large. */
    public static final long NONE = Long.MIN_VALUE;

    private Longs() {}

    public static long add(long a, long b) {
        long sum = a + b;
        return a != NONE && b != NONE && ((a ^ sum) & (b ^ sum)) >= 0 ? sum : NONE;
    }

    public static long subtract(long a, long b) {
        return add(a, -b);
    }

    public static long multiply(long a, long b) {
        long product = a * b;
        boolean narrow = (int) a == a && (int) b == b;
        return narrow || (a != NONE && b != NONE && Math.multiplyHigh(a, b) == product >> 63) ? product : NONE;
    }

    /** Neither operand may be {@link #NONE}. */
    public static long apply(Operator operator, long a, long b) {
        return switch (operator) {
            case ADD -> add(a, b);
            case SUBTRACT -> subtract(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> b == 0 ? NONE : Math.floorDiv(a, b);
            case REMAINDER -> b == 0 ? NONE : Math.floorMod(a, b);
            case POWER -> b == 2 ? multiply(a, a) : NONE;
            case BIT_AND -> a & b;
            case BIT_OR -> a | b;
            case BIT_XOR -> a ^ b;
            case SHIFT_LEFT -> b >= 0 && b < Long.SIZE && (a << b) >> b == a ? a << b : NONE;
            case SHIFT_RIGHT -> b >= 0 ? a >> Math.min(b, Long.SIZE - 1) : NONE;
            case IN, NOT_IN, AND, OR -> NONE;
            default -> operator.accepts(Long.compare(a, b)) ? 1 : 0;
        };
    }
}
