package dev.stackmark.tcl.internal.value;

import java.util.function.BiFunction;

/**
 * A list or dictionary that one variable holds and that nothing else has seen, so that it can change in place with no
 * copy. It lasts until the variable is next read as a whole.
 */
public final class Draft {
    private final Aggregate contents;

    private Draft(Aggregate contents) {
        this.contents = contents;
    }

    /** The draft of a list that begins with this element. */
    public static Draft listOf(Value first) {
        return new Draft(ListValue.of(Aggregate.NO_VALUES).plus(first));
    }

    private static Object holding(Value changed, Value old, Value[] args) {
        return changed instanceof Aggregate aggregate && aggregate.isFreshCopy(old, args)
                ? new Draft(aggregate)
                : changed;
    }

    /** The value. Whoever keeps it, rather than just looking into it, must put it in the draft's place. */
    public Value contents() {
        return contents;
    }

    /** Replaces an element of a list, and says whether there was such an element. */
    public boolean set(long index, Value element) {
        if (contents instanceof ListValue && index >= 0 && index < contents.used) {
            contents.store((int) index, element);
            return true;
        }
        return false;
    }

    /** Adds an element to a list, and says whether this is one. */
    public boolean add(Value element) {
        if (contents instanceof ListValue) {
            contents.add(element);
            return true;
        }
        return false;
    }

    /** Applies an update to what a variable holds, a value or a draft, and gives what it should hold next. */
    public static Object update(Object held, BiFunction<Value, Value[], Value> update, Value[] args) {
        if (!(held instanceof Draft draft)) {
            return holding(update.apply((Value) held, args), (Value) held, args);
        }
        Value changed;
        draft.contents.editable = true;
        try {
            changed = update.apply(draft.contents, args);
        } finally {
            draft.contents.editable = false;
        }
        return Aggregate.isSameObject(draft.contents, changed) ? draft : holding(changed, draft.contents, args);
    }

    /** The value that an update has left in a variable, to look into. */
    public static Value contentsOf(Object held) {
        return held instanceof Draft draft ? draft.contents : (Value) held;
    }
}
