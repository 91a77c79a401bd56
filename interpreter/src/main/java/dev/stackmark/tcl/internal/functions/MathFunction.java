package dev.stackmark.tcl.internal.functions;

import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.math.Comparison;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Locale;

/** The functions of {@code expr}. */
public enum MathFunction implements Command {
    ABS(1),
    ACOS(1),
    ASIN(1),
    ATAN(1),
    ATAN2(2),
    BOOL(1),
    CEIL(1),
    COS(1),
    COSH(1),
    DOUBLE(1),
    ENTIER(1),
    EXP(1),
    FLOOR(1),
    FMOD(2),
    HYPOT(2),
    INT(1),
    ISQRT(1),
    LOG(1),
    LOG10(1),
    POW(2),
    RAND(0),
    ROUND(1),
    SIN(1),
    SINH(1),
    SQRT(1),
    SRAND(1),
    TAN(1),
    TANH(1),
    WIDE(1),
    MIN(MathFunction.ANY),
    MAX(MathFunction.ANY);

    private static final int ANY = -1;

    private final int arity;

    MathFunction(int arity) {
        this.arity = arity;
    }

    public static void define(CommandSet commands) {
        ListValue names = ListValue.of();
        for (MathFunction function : values()) {
            commands.define(function.spelling(), function);
            names = names.plus(Value.of(function.spelling()));
        }
        commands.namespace().setExports(names);
    }

    private String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        if (arity != ANY && args.length != arity + 1) {
            throw new TclException(
                    (args.length <= arity ? "not enough" : "too many") + " arguments for math function \""
                            + Names.tail(args[0].toString()) + "\"",
                    "TCL",
                    "WRONGARGS");
        }
        return switch (this) {
            case ABS -> Rounding.abs(args[1]);
            case BOOL -> Value.of(args[1].toBoolean());
            case CEIL -> Value.of(Rounding.ceil(args[1]));
            case FLOOR -> Value.of(Rounding.floor(args[1]));
            case ENTIER -> Rounding.truncate(args[1]);
            case INT, WIDE -> Value.of(Rounding.number(args[1]).longValue());
            case ROUND -> Rounding.round(args[1]);
            case ISQRT -> Rounding.isqrt(args[1]);
            case SQRT -> Value.of(Rounding.sqrt(args[1]));
            case MIN, MAX -> extreme(args);
            case RAND -> RandomNumbers.of(interp).next();
            case SRAND ->
                RandomNumbers.of(interp).seed(args[1].toInteger().longValue()).next();
            default -> Arithmetic.real(apply(args[1].toDouble(), arity == 2 ? args[2].toDouble() : 0));
        };
    }

    private double apply(double x, double y) {
        return switch (this) {
            case ACOS -> Math.acos(x);
            case ASIN -> Math.asin(x);
            case ATAN -> Math.atan(x);
            case ATAN2 -> Math.atan2(x, y);
            case COS -> Math.cos(x);
            case COSH -> Math.cosh(x);
            case EXP -> Math.exp(x);
            case FMOD -> x % y;
            case HYPOT -> Math.hypot(x, y);
            case LOG -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case POW -> Math.abs(x) == 1 && Double.isInfinite(y) ? 1 : Math.pow(x, y);
            case SIN -> Math.sin(x);
            case SINH -> Math.sinh(x);
            case TAN -> Math.tan(x);
            case TANH -> Math.tanh(x);
            default -> x;
        };
    }

    private Value extreme(Value[] args) {
        if (args.length == 1) {
            throw new TclException("not enough arguments to math function \"" + spelling() + "\"");
        }
        Value best = args[1];
        for (int i = 1; i < args.length; i++) {
            try {
                args[i].toDouble();
            } catch (TclException notANumber) {
                throw notANumber.withErrorCode("NONE");
            }
            if (Comparison.compare(args[i], best) == (this == MAX ? 1 : -1)) {
                best = args[i];
            }
        }
        return best;
    }
}
