package dev.stackmark.tcl.internal.value;

import java.util.function.BiFunction;

/**
 * A list or dictionary that one local variable holds and that nothing else has seen, so that it can change in place with
 * no copy and no undo log. It stays in the variable's slot until the variable is next read as a whole.
 */
public final class Draft {
    private final Aggregate contents;

    private Draft(Aggregate contents) {
        this.contents = contents;
    }

    /** What a slot should hold once an update with these {@code args} has turned {@code old} into {@code changed}. */
    public static Object holding(Value changed, Value old, Value[] args) {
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
            contents.changeInPlace((int) index, element);
            return true;
        }
        return false;
    }

    /** Adds an element to a list, and says whether there was room for it. */
    public boolean add(Value element) {
        if (contents instanceof ListValue && contents.extendableHistory(1) != null) {
            contents.changeInPlace(contents.used, element);
            return true;
        }
        return false;
    }

    /** Applies an update, which changes the value in place where it can, and gives what the slot should hold next. */
    public Object edit(BiFunction<Value, Value[], Value> update, Value[] args) {
        Value changed;
        contents.editable = true;
        try {
            changed = update.apply(contents, args);
        } finally {
            contents.editable = false;
        }
        return Aggregate.isSameObject(contents, changed) ? this : holding(changed, contents, args);
    }
}
