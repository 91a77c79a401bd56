package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Joins a word such as {@code ${object}::state}. The same parts give the same value as before, which still knows the
 * variable, command or namespace that it names.
 */
public final class ConcatenateName extends Concatenate {
    private static final int REMEMBERED = 32;
    private static final int LONGEST_NAME = 200;

    private static final class Joined {
        final String[] parts;
        final Value whole;

        Joined(Value[] values) {
            parts = new String[values.length];
            for (int i = 0; i < values.length; i++) {
                parts[i] = values[i].toString();
            }
            whole = join(values);
        }
    }

    private @Nullable Joined @Nullable [] recent;

    public ConcatenateName(int[] parts) {
        super(parts);
    }

    @Override
    int execute(Activation activation) {
        Value[] values = activation.values(parts);
        int hash = 0;
        for (Value value : values) {
            if (value.length() > LONGEST_NAME) {
                return deliver(activation, join(values));
            }
            hash += value.hashCode();
        }
        recent = recent == null ? new Joined[REMEMBERED] : recent;
        Joined known = recent[hash & (REMEMBERED - 1)];
        if (known == null || !isSame(known.parts, values)) {
            known = new Joined(values);
            recent[hash & (REMEMBERED - 1)] = known;
        }
        return deliver(activation, known.whole);
    }

    private static boolean isSame(String[] strings, Value[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!values[i].is(strings[i])) {
                return false;
            }
        }
        return true;
    }
}
