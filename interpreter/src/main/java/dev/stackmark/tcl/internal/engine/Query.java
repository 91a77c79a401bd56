package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.Value;

/** The commonest commands that only look at their arguments, done without the cost of a call. */
public final class Query extends Instruction {
    /** Each is a command with a fixed number of arguments. */
    public enum Kind {
        LIST_ELEMENT,
        LIST_LENGTH,
        STRING_CHARACTER,
        STRING_LENGTH,
        DICT_VALUE
    }

    private final Kind kind;
    private final int subject;
    private final int key;

    public Query(Kind kind, int[] arguments) {
        this.kind = kind;
        this.subject = arguments[0];
        this.key = arguments[arguments.length - 1];
    }

    @Override
    int execute(Activation activation) {
        Value value = activation.value(subject);
        return deliver(
                activation,
                switch (kind) {
                    case LIST_ELEMENT -> element(value, activation.value(key));
                    case LIST_LENGTH -> Value.of(value.toList().size());
                    case STRING_CHARACTER -> character(value, activation.value(key));
                    case STRING_LENGTH -> Value.of(value.length());
                    case DICT_VALUE -> entry(value, activation.value(key));
                });
    }

    private static Value element(Value list, Value index) {
        if (index instanceof IntValue at && at.value >= 0) {
            ListValue elements = list instanceof ListValue pure ? pure : list.toList();
            if (at.value < elements.size()) {
                return elements.get((int) at.value);
            }
        }
        return Lists.index(list, Lists.path(index), 0);
    }

    private static Value character(Value string, Value index) {
        int length = string.length();
        int at = Index.resolve(index, length - 1);
        return at >= 0 && at < length ? Value.of(string.charAt(at)) : Value.empty();
    }

    private static Value entry(Value dict, Value key) {
        return dict.toDict().require(key);
    }
}
