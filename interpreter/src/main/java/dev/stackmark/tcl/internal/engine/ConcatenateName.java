package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Joins a word such as {@code ${object}::state}. The same parts give the same value as before, which still knows the
 * variable, command or namespace that it names.
 */
public final class ConcatenateName extends Concatenate {
    private static final int REMEMBERED = 32;

    private record Joined(String first, String second, Value whole) {}

    private final int first;
    private final int second;
    private @Nullable Joined @Nullable [] recent;

    /** The very values that made the last word, which spares even a look at their strings. */
    private @Nullable Object lastFirst;

    private @Nullable Object lastSecond;
    private @Nullable Value last;

    private ConcatenateName(int[] parts, int first, int second) {
        super(parts);
        this.first = first;
        this.second = second;
    }

    /** A word with more than two parts that vary is joined as any other. */
    public static Concatenate of(int[] parts) {
        int[] varying = {NONE, NONE};
        int count = 0;
        for (int part : parts) {
            if (part >= 0) {
                varying[count++ % 2] = part;
            }
        }
        return count == 0 || count > 2 ? new Concatenate(parts) : new ConcatenateName(parts, varying[0], varying[1]);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    int execute(Activation activation) {
        Object heldFirst = activation.peek(first);
        Object heldSecond = second == NONE ? null : activation.peek(second);
        return last != null && heldFirst == lastFirst && heldSecond == lastSecond
                ? deliver(activation, last)
                : recall(activation, heldFirst, heldSecond);
    }

    private int recall(Activation activation, @Nullable Object heldFirst, @Nullable Object heldSecond) {
        String one = text(activation, first);
        String other = second == NONE ? "" : text(activation, second);
        if (one == null || other == null) {
            return super.execute(activation);
        }
        if (recent == null) {
            recent = new Joined[REMEMBERED];
        }
        int bucket = (one.hashCode() + other.hashCode()) & (REMEMBERED - 1);
        Joined known = recent[bucket];
        if (known == null || !known.first.equals(one) || !known.second.equals(other)) {
            known = new Joined(one, other, join(activation));
            recent[bucket] = known;
        }
        // Anything else that a slot holds may change in place.
        if (heldFirst instanceof Value && (second == NONE || heldSecond instanceof Value)) {
            lastFirst = heldFirst;
            lastSecond = heldSecond;
            last = known.whole;
        }
        return deliver(activation, known.whole);
    }

    /** The operand's string, unless it is traced or too long to be part of a name. */
    private static @Nullable String text(Activation activation, int operand) {
        Value value = activation.untraced(operand);
        return value == null || value.length() > Value.WINDOW ? null : value.toString();
    }
}
