package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.math.PrefixOperator;
import dev.stackmark.tcl.internal.parse.ExpressionScanner.Token;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Builds the tree of an expression by operator precedence, with its stacks on the heap. */
public final class ExpressionParser {
    private static final int GROUP = 0;
    private static final int CONDITIONAL = 2;
    private static final int PREFIX = 14;

    /**
     * An operator or open parenthesis that waits for what follows it.
     *
     * @param detail the operator, or the function's name
     * @param base how many operands there were before it
     */
    private record Waiting(Token token, int precedence, Object detail, int base) {}

    private final ExpressionScanner scanner;
    private final List<Expression> operands = new ArrayList<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private boolean strayColon;

    private ExpressionParser(Source source) {
        scanner = new ExpressionScanner(source);
    }

    /** Throws a {@link TclException} when the syntax is wrong. */
    public static Expression parse(Source source) {
        ExpressionParser parser = new ExpressionParser(source);
        parser.await(Token.END, GROUP, "");
        boolean operandDue = true;
        while (!parser.waiting.isEmpty()) {
            Token token = parser.scanner.next(operandDue);
            operandDue = operandDue ? parser.beforeOperand(token) : parser.afterOperand(token);
        }
        return parser.pop();
    }

    /** Takes a token where an operand is due, and says whether one still is. */
    private boolean beforeOperand(Token token) {
        switch (token) {
            case OPERAND -> {
                operands.add(new Expression.Operand(scanner.operand));
                return false;
            }
            case OPEN, FUNCTION -> await(token, GROUP, scanner.function);
            case NOT -> await(token, PREFIX, PrefixOperator.NOT);
            case COMPLEMENT -> await(token, PREFIX, PrefixOperator.COMPLEMENT);
            default -> {
                Waiting last = waiting.getFirst();
                if (token == Token.CLOSE && last.token == Token.FUNCTION && last.base == operands.size()) {
                    return afterOperand(token);
                }
                if (token != Token.OPERATOR || scanner.operator.precedence() != Operator.ADD.precedence()) {
                    throw missingOperand(token, last);
                }
                await(token, PREFIX, scanner.operator == Operator.ADD ? PrefixOperator.PLUS : PrefixOperator.NEGATE);
            }
        }
        return true;
    }

    private TclException missingOperand(Token token, Waiting last) {
        boolean closing = token == Token.CLOSE || token == Token.END;
        if (last.token == Token.END && closing) {
            return token == Token.END ? scanner.error("empty expression", "EMPTY") : unbalanced("close");
        }
        if (last.token == Token.FUNCTION && last.base < operands.size()) {
            if (closing) {
                return scanner.errorBefore("missing function argument", "MISSING");
            }
        } else if (last.precedence == GROUP && closing) {
            return token == Token.END ? unbalanced("open") : scanner.errorBefore("empty subexpression", "EMPTY");
        } else if (last.token == Token.FUNCTION && token == Token.COMMA) {
            return scanner.errorBefore("missing function argument", "UNBALANCED");
        }
        return scanner.errorBefore("missing operand", "MISSING");
    }

    /** Takes a token that follows an operand, and says whether another operand is due. */
    private boolean afterOperand(Token token) {
        switch (token) {
            case OPERATOR -> {
                int precedence = scanner.operator.precedence();
                reduceAbove(scanner.operator == Operator.POWER ? precedence : precedence - 1);
                await(token, precedence, scanner.operator);
            }
            case QUESTION -> {
                reduceAbove(CONDITIONAL);
                await(token, CONDITIONAL, "");
            }
            case COLON -> colon();
            case COMMA -> {
                if (endGroup(token).token != Token.FUNCTION) {
                    throw scanner.error("unexpected \",\" outside function argument list", "SURPRISE");
                }
            }
            case CLOSE, END -> {
                Waiting group = endGroup(token);
                waiting.pop();
                if (group.token == Token.FUNCTION) {
                    List<Expression> arguments = operands.subList(group.base, operands.size());
                    Expression call = new Expression.Call((String) group.detail, new ArrayList<>(arguments));
                    arguments.clear();
                    operands.add(call);
                }
                return false;
            }
            default -> throw scanner.errorBefore("missing operator", "MISSING");
        }
        return true;
    }

    private void colon() {
        reduceAbove(CONDITIONAL);
        while (waiting.getFirst().token == Token.COLON) {
            reduce();
        }
        if (waiting.getFirst().token == Token.QUESTION) {
            waiting.pop();
            await(Token.COLON, CONDITIONAL, "");
        } else {
            // Tcl reports this once the group ends, so parsing goes on without the left side.
            strayColon = true;
            await(Token.OPERATOR, CONDITIONAL, Operator.OR);
        }
    }

    private Waiting endGroup(Token token) {
        reduceAbove(GROUP);
        Waiting group = waiting.getFirst();
        if (token != Token.COMMA && (token == Token.END) != (group.token == Token.END)) {
            throw unbalanced(token == Token.END ? "open" : "close");
        }
        if (strayColon) {
            throw scanner.error("unexpected operator \":\" without preceding \"?\"", "SURPRISE");
        }
        return group;
    }

    private TclException unbalanced(String side) {
        return scanner.error("unbalanced " + side + " paren", "UNBALANCED");
    }

    private void await(Token token, int precedence, Object detail) {
        if (waiting.size() > Construct.MAX_DEPTH) {
            throw scanner.error("expression is nested too deeply", "NOMEM");
        }
        waiting.push(new Waiting(token, precedence, detail, operands.size()));
    }

    private void reduceAbove(int precedence) {
        while (waiting.getFirst().precedence > precedence) {
            reduce();
        }
    }

    private void reduce() {
        Waiting top = waiting.pop();
        if (top.token == Token.QUESTION) {
            throw scanner.errorBefore("missing operator \":\"", "MISSING");
        }
        Expression last = pop();
        if (top.detail instanceof PrefixOperator operator) {
            operands.add(new Expression.Prefix(operator, last));
        } else if (top.detail instanceof Operator operator) {
            operands.add(
                    Flags.TCL_NO_SHORTCUTS
                            ? new Expression.Binary(operator, pop(), last)
                            : folded(operator, pop(), last));
        } else {
            Expression whenTrue = pop();
            operands.add(new Expression.Conditional(pop(), whenTrue, last));
        }
    }

    /** Arithmetic on small integer constants is done now, unless it would fail or outgrow them. */
    private static Expression folded(Operator operator, Expression left, Expression right) {
        long a = operator.isComparison() ? Longs.NONE : constant(left);
        long b = a == Longs.NONE ? Longs.NONE : constant(right);
        long result = b == Longs.NONE ? Longs.NONE : Longs.apply(operator, a, b);
        return result == Longs.NONE
                ? new Expression.Binary(operator, left, right)
                : new Expression.Operand(Word.of(Value.of(result)));
    }

    private static long constant(Expression expression) {
        return expression instanceof Expression.Operand operand
                        && operand.word().isConstant()
                        && operand.word().value().asNumber() instanceof IntValue number
                ? number.value
                : Longs.NONE;
    }

    private Expression pop() {
        return operands.remove(operands.size() - 1);
    }
}
