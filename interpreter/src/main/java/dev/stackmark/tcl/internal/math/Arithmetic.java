package dev.stackmark.tcl.internal.math;

import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.NumberSyntax;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.math.BigInteger;

/** The numeric operators. Integers stay in 64 bits until they overflow. */
public final class Arithmetic {
    private static final int LARGEST_EXPONENT = (1 << 28) - 1;

    private Arithmetic() {}

    public static NumberValue apply(Operator operator, Value left, Value right) {
        boolean integersOnly = switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> false;
            default -> true;
        };
        NumberValue a = integersOnly ? integerOperand(left, operator.symbol()) : operand(left, operator.symbol());
        NumberValue b = integersOnly ? integerOperand(right, operator.symbol()) : operand(right, operator.symbol());
        if (a instanceof IntValue x && b instanceof IntValue y && x.value != Longs.NONE && y.value != Longs.NONE) {
            long result = Longs.apply(operator, x.value, y.value);
            if (result != Longs.NONE) {
                return Value.of(result);
            }
        }
        if (a instanceof DoubleValue || b instanceof DoubleValue) {
            return apply(operator, a.doubleValue(), b.doubleValue());
        }
        return apply(operator, a.bigValue(), b.bigValue());
    }

    public static NumberValue add(Value a, Value b) {
        long exact = (a instanceof IntValue x && b instanceof IntValue y) ? Longs.add(x.value, y.value) : Longs.NONE;
        if (exact != Longs.NONE) {
            return Value.of(exact);
        }
        double sum = (a instanceof DoubleValue x && b instanceof DoubleValue y) ? x.value + y.value : Double.NaN;
        return Double.isNaN(sum) ? apply(Operator.ADD, a, b) : Value.of(sum);
    }

    public static NumberValue subtract(Value a, Value b) {
        double difference = (a instanceof DoubleValue x && b instanceof DoubleValue y) ? x.value - y.value : Double.NaN;
        return Double.isNaN(difference) ? apply(Operator.SUBTRACT, a, b) : Value.of(difference);
    }

    public static NumberValue multiply(Value a, Value b) {
        double product = (a instanceof DoubleValue x && b instanceof DoubleValue y) ? x.value * y.value : Double.NaN;
        return Double.isNaN(product) ? apply(Operator.MULTIPLY, a, b) : Value.of(product);
    }

    private static NumberValue apply(Operator operator, BigInteger a, BigInteger b) {
        try {
            return Value.of(
                    switch (operator) {
                        case ADD -> a.add(b);
                        case SUBTRACT -> a.subtract(b);
                        case MULTIPLY -> a.multiply(b);
                        case DIVIDE -> floorDivide(a, b)[0];
                        case REMAINDER -> floorDivide(a, b)[1];
                        case BIT_AND -> a.and(b);
                        case BIT_OR -> a.or(b);
                        case BIT_XOR -> a.xor(b);
                        case SHIFT_LEFT, SHIFT_RIGHT -> shift(a, b, operator == Operator.SHIFT_LEFT);
                        default -> power(a, b);
                    });
        } catch (ArithmeticException beyondBigInteger) {
            throw TclException.integerTooLarge();
        }
    }

    private static NumberValue apply(Operator operator, double a, double b) {
        return real(
                switch (operator) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                    default -> {
                        if (a == 0 && b < 0) {
                            throw zeroToNegativePower();
                        }
                        yield Math.abs(a) == 1 && Double.isInfinite(b) ? 1 : Math.pow(a, b);
                    }
                });
    }

    /** The result of a floating-point operation, which may be infinite but not NaN. */
    public static DoubleValue real(double result) {
        if (Double.isNaN(result)) {
            throw TclException.arithmetic("DOMAIN", "domain error: argument not in valid range");
        }
        return Value.of(result);
    }

    /** What an expression that is a lone operand gives: a number in canonical form, or the string as it is. */
    public static Value normalize(Value operand) {
        NumberValue number = operand.asNumber();
        return number == null ? operand : number instanceof DoubleValue real ? real(real.value) : number;
    }

    private static BigInteger[] floorDivide(BigInteger a, BigInteger b) {
        if (b.signum() == 0) {
            throw TclException.arithmetic("DIVZERO", "divide by zero");
        }
        BigInteger[] result = a.divideAndRemainder(b);
        if (result[1].signum() == -b.signum()) {
            result[0] = result[0].subtract(BigInteger.ONE);
            result[1] = result[1].add(b);
        }
        return result;
    }

    private static BigInteger shift(BigInteger a, BigInteger distance, boolean left) {
        if (distance.signum() < 0) {
            throw new TclException("negative shift argument");
        }
        boolean huge = distance.bitLength() >= Integer.SIZE;
        if (!left || a.signum() == 0) {
            return a.shiftRight(huge ? Integer.MAX_VALUE : distance.intValue());
        }
        if (huge) {
            throw new TclException("integer value too large to represent");
        }
        return a.shiftLeft(distance.intValue());
    }

    private static BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return BigInteger.ONE;
        }
        if (base.signum() == 0 && exponent.signum() < 0) {
            throw zeroToNegativePower();
        }
        if (base.abs().bitLength() <= 1) {
            return exponent.testBit(0) ? base : base.abs();
        }
        if (exponent.signum() < 0) {
            return BigInteger.ZERO;
        }
        if (exponent.compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
            throw new TclException("exponent too large");
        }
        return base.pow(exponent.intValue());
    }

    private static TclException zeroToNegativePower() {
        return TclException.arithmetic("DOMAIN", "exponentiation of zero by negative power");
    }

    /** {@code value} as an operand of the operator that is spelt {@code symbol}. */
    public static NumberValue operand(Value value, String symbol) {
        NumberValue number = value.asNumber();
        if (number == null) {
            String text = value.toString();
            throw badOperand(
                    text.isEmpty()
                            ? "empty string"
                            : NumberSyntax.isBadOctal(text) ? "invalid octal number" : "non-numeric string",
                    symbol);
        }
        if (number instanceof DoubleValue real && Double.isNaN(real.value)) {
            throw badOperand("non-numeric floating-point value", symbol);
        }
        return number;
    }

    static NumberValue integerOperand(Value value, String symbol) {
        NumberValue number = operand(value, symbol);
        if (number instanceof DoubleValue) {
            throw badOperand("floating-point value", symbol);
        }
        return number;
    }

    private static TclException badOperand(String kind, String symbol) {
        return new TclException("can't use " + kind + " as operand of \"" + symbol + "\"", "ARITH", "DOMAIN", kind);
    }
}
