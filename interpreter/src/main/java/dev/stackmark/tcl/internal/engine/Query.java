package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Draft;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The commonest commands that only look into their first argument, done without the cost of a call. */
public class Query extends Instruction {
    /** Each is a command with one or two arguments. */
    public enum Kind {
        LIST_ELEMENT,
        /** {@code lindex} with one argument, which may be a list of indices. */
        LIST_PATH,
        LIST_LENGTH,
        STRING_CHARACTER,
        STRING_LENGTH,
        DICT_VALUE,
        DICT_HAS_KEY,
        DICT_SIZE
    }

    final int subject;
    final int key;
    private final Kind kind;

    private Query(Kind kind, int subject, int key) {
        this.kind = kind;
        this.subject = subject;
        this.key = key;
    }

    /** The kinds with one argument ignore {@code key}. */
    public static Query of(Kind kind, int subject, int key) {
        if (kind == Kind.LIST_LENGTH) {
            return new Length(subject);
        }
        return kind == Kind.LIST_ELEMENT || kind == Kind.LIST_PATH
                ? new Element(kind, subject, key)
                : new Query(kind, subject, key);
    }

    @Override
    int execute(Activation activation) {
        // An empty path gives the list itself.
        Value value = kind == Kind.LIST_PATH ? activation.value(subject) : activation.borrow(subject);
        return deliver(
                activation,
                switch (kind) {
                    case LIST_ELEMENT -> Lists.index(value, new Value[] {activation.value(key)}, 0);
                    case LIST_PATH -> Lists.index(value, Lists.path(activation.value(key)), 0);
                    case LIST_LENGTH -> Value.of(value.toList().size());
                    case STRING_CHARACTER -> character(value, activation.value(key));
                    case STRING_LENGTH -> Value.of(value.length());
                    case DICT_VALUE -> entry(value, activation.value(key));
                    case DICT_HAS_KEY -> Value.of(hasKey(value, activation.value(key)));
                    case DICT_SIZE -> Value.of(value.toDict().size());
                });
    }

    private static Value character(Value string, Value index) {
        int length = string.length();
        int at = Index.resolve(index, length - 1);
        return at >= 0 && at < length ? Value.of(string.charAt(at)) : Value.empty();
    }

    private static Value entry(Value dict, Value key) {
        return dict.toDict().require(key);
    }

    private static boolean hasKey(Value dict, Value key) {
        try {
            return dict.toDict().get(key) != null;
        } catch (TclException notADict) {
            return false;
        }
    }

    /** The commonest of all, which is spared the choice of a kind. */
    private static final class Length extends Query {
        Length(int subject) {
            super(Kind.LIST_LENGTH, subject, subject);
        }

        @Override
        int execute(Activation activation) {
            return deliver(
                    activation, Value.of(activation.borrow(subject).toList().size()));
        }
    }

    /** The short cut for a single index that is in range. */
    private static final class Element extends Query {
        Element(Kind kind, int subject, int key) {
            super(kind, subject, key);
        }

        @Override
        int execute(Activation activation) {
            Object held = activation.peek(subject);
            Object whole = held instanceof Draft draft
                    ? draft.contents()
                    : held instanceof Variable variable ? variable.borrowPlain() : held;
            if (whole instanceof ListValue list) {
                long at = activation.integer(key);
                if (at == Longs.NONE && activation.peek(key) instanceof Value index && index.cache() instanceof Index) {
                    at = Index.resolve(index, list.size() - 1);
                }
                if (at >= 0 && at < list.size()) {
                    return deliver(activation, list.get((int) at));
                }
            }
            return super.execute(activation);
        }
    }
}
