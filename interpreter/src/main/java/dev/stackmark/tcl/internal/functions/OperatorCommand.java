package dev.stackmark.tcl.internal.functions;

import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.math.PrefixOperator;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;

/** The operators of {@code expr} as commands. */
public final class OperatorCommand implements Command {
    private final Operator operator;

    private OperatorCommand(Operator operator) {
        this.operator = operator;
    }

    public static void define(CommandSet commands) {
        commands.define("~", "integer", (interp, args) -> PrefixOperator.COMPLEMENT.apply(args[1]));
        commands.define("!", "boolean", (interp, args) -> PrefixOperator.NOT.apply(args[1]));
        for (Operator operator : Operator.values()) {
            if (operator != Operator.AND && operator != Operator.OR) {
                commands.define(operator.symbol(), usage(operator), new OperatorCommand(operator));
            }
        }
        commands.namespace().setExports(ListValue.ofStrings("*"));
    }

    private static String usage(Operator operator) {
        return switch (operator) {
            case SUBTRACT, DIVIDE -> "value ?value ...?";
            case REMAINDER -> "integer integer";
            case SHIFT_LEFT, SHIFT_RIGHT -> "integer shift";
            case NOT_EQUAL, STRING_NOT_EQUAL -> "value value";
            case IN, NOT_IN -> "value list";
            default -> "?value ...?";
        };
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        if (operator.isComparison()) {
            return Value.of(holdsThroughout(args));
        }
        if (args.length <= 2) {
            return args.length == 1 ? identity() : applyToOne(args[1]);
        }
        boolean fromRight = operator == Operator.POWER;
        Value result = args[fromRight ? args.length - 1 : 1];
        for (int i = 2; i < args.length; i++) {
            result = fromRight ? operator.apply(args[args.length - i], result) : operator.apply(result, args[i]);
        }
        return result;
    }

    private boolean holdsThroughout(Value[] args) {
        for (int i = 2; i < args.length; i++) {
            if (!operator.test(args[i - 1], args[i])) {
                return false;
            }
        }
        return true;
    }

    private Value applyToOne(Value operand) {
        return switch (operator) {
            case SUBTRACT -> PrefixOperator.NEGATE.apply(operand);
            case DIVIDE -> operator.apply(Value.of(1.0), operand);
            default -> operator.apply(operand, identity());
        };
    }

    private Value identity() {
        return Value.of(
                operator == Operator.BIT_AND
                        ? -1
                        : operator == Operator.MULTIPLY || operator == Operator.POWER ? 1 : 0);
    }
}
