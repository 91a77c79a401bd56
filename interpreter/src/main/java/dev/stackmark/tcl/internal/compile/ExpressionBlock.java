package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Branch;
import dev.stackmark.tcl.internal.engine.Calculate;
import dev.stackmark.tcl.internal.engine.Fail;
import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Invoke;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Move;
import dev.stackmark.tcl.internal.engine.Transform;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.math.PrefixOperator;
import dev.stackmark.tcl.internal.parse.Expression;
import dev.stackmark.tcl.internal.parse.ExpressionParser;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles an expression, for its value or as a condition that jumps. */
final class ExpressionBlock extends Block {
    private final @Nullable Expression parsed;
    private final int destination;
    private final boolean wanted;
    private final @Nullable Label target;

    /** Whether a lone operand must be made canonical, as the result of a whole expression is. */
    private boolean outermost;

    /** With no expression given, it is parsed from {@link #text}. */
    ExpressionBlock(Block parent, @Nullable Expression parsed, int destination) {
        super(parent);
        this.parsed = parsed;
        this.destination = destination;
        this.wanted = false;
        this.target = null;
        this.outermost = parsed == null;
    }

    ExpressionBlock(Block parent, @Nullable Expression parsed, boolean wanted, Label target) {
        super(parent);
        this.parsed = parsed;
        this.destination = Instruction.NOWHERE;
        this.wanted = wanted;
        this.target = target;
    }

    @Override
    void fill() {
        Expression expression;
        try {
            expression = parsed != null ? parsed : ExpressionParser.parse(text);
        } catch (TclException fault) {
            emit(new Fail(fault));
            return;
        }
        if (target != null) {
            branch(expression, target);
        } else {
            evaluate(expression);
        }
    }

    private void branch(Expression expression, Label to) {
        if (expression instanceof Expression.Binary binary && isLogical(binary)) {
            boolean decisive = binary.operator() == Operator.OR;
            Label undecided = new Label();
            new ExpressionBlock(this, binary.left(), decisive, decisive == wanted ? to : undecided).schedule();
            new ExpressionBlock(this, binary.right(), wanted, to).schedule();
            mark(undecided);
        } else if (expression instanceof Expression.Binary binary
                && binary.operator().isComparison()
                && !isMembership(binary)) {
            int left = operand(binary.left(), isSimple(binary.right()));
            emit(new Branch.OnComparison(binary.operator(), left, operand(binary.right(), true), wanted, to));
        } else {
            Expression negated =
                    expression instanceof Expression.Prefix prefix && prefix.operator() == PrefixOperator.NOT
                            ? prefix.operand()
                            : null;
            emit(new Branch.OnValue(
                    operand(negated == null ? expression : negated, true), negated != null, wanted, to));
        }
    }

    private void evaluate(Expression expression) {
        if (expression instanceof Expression.Binary binary && isLogical(binary)) {
            choose(binary, truth(true), truth(false));
        } else if (expression instanceof Expression.Binary binary) {
            boolean numeric = !binary.operator().isComparison();
            int left = numeric
                    ? number(binary.left(), isSimple(binary.right()))
                    : operand(binary.left(), isSimple(binary.right()));
            emit(
                    Calculate.of(
                            binary.operator(),
                            left,
                            numeric ? number(binary.right(), true) : operand(binary.right(), true)),
                    destination);
        } else if (expression instanceof Expression.Conditional conditional) {
            choose(conditional.condition(), conditional.whenTrue(), conditional.whenFalse());
        } else if (expression instanceof Expression.Prefix prefix) {
            emit(new Transform(prefix.operator(), operand(prefix.operand(), true)), destination);
        } else if (expression instanceof Expression.Call call && !outermost) {
            call(call);
        } else {
            int operand = operand(expression, true);
            emit(outermost ? new Transform(null, operand) : new Move(operand), destination);
        }
    }

    private void choose(Expression condition, Expression whenTrue, Expression whenFalse) {
        Label otherwise = new Label();
        Label end = new Label();
        new ExpressionBlock(this, condition, false, otherwise).schedule();
        alternative(whenTrue);
        jump(end);
        mark(otherwise);
        alternative(whenFalse);
        mark(end);
    }

    private void alternative(Expression expression) {
        ExpressionBlock block = new ExpressionBlock(this, expression, destination);
        block.outermost = outermost;
        block.schedule();
    }

    private void call(Expression.Call call) {
        List<Expression> arguments = call.arguments();
        int[] words = new int[arguments.size() + 1];
        words[0] = constant(Value.of("tcl::mathfunc::".concat(call.function())));
        for (int i = 0; i < arguments.size(); i++) {
            words[i + 1] = operand(arguments.get(i), i == arguments.size() - 1);
        }
        emit(new Invoke(words, null, null), destination);
    }

    private int operand(Expression expression, boolean usedAtOnce) {
        if (expression instanceof Expression.Operand operand) {
            return Operands.of(this, operand.word(), usedAtOnce);
        }
        if (expression instanceof Expression.Prefix prefix
                && prefix.operator() == PrefixOperator.NEGATE
                && literalNumber(prefix.operand()) instanceof IntValue number) {
            return constant(prefix.operator().apply(number));
        }
        int temporary = temporary();
        new ExpressionBlock(this, expression, temporary).schedule();
        return temporary;
    }

    /** An operand whose spelling does not matter. */
    @Inline
    private int number(Expression expression, boolean usedAtOnce) {
        NumberValue literal = literalNumber(expression);
        return literal != null ? constant(literal) : operand(expression, usedAtOnce);
    }

    @Inline
    private static @Nullable NumberValue literalNumber(Expression expression) {
        return expression instanceof Expression.Operand operand
                        && operand.word().isConstant()
                ? operand.word().value().asNumber()
                : null;
    }

    private static Expression truth(boolean value) {
        return new Expression.Operand(Word.of(Value.of(value)));
    }

    private static boolean isSimple(Expression expression) {
        return expression instanceof Expression.Operand operand && Operands.isSimple(operand.word());
    }

    private static boolean isLogical(Expression.Binary binary) {
        return binary.operator() == Operator.AND || binary.operator() == Operator.OR;
    }

    private static boolean isMembership(Expression.Binary binary) {
        return binary.operator() == Operator.IN || binary.operator() == Operator.NOT_IN;
    }
}
