package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.math.PrefixOperator;
import java.util.List;

/** A node of a parsed expression. */
public sealed interface Expression {
    /** A number, a boolean word, or anything that is substituted like a word of a command. */
    record Operand(Word word) implements Expression {}

    record Prefix(PrefixOperator operator, Expression operand) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right) implements Expression {}

    record Conditional(Expression condition, Expression whenTrue, Expression whenFalse) implements Expression {}

    record Call(String function, List<Expression> arguments) implements Expression {}
}
