package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * What lists and dictionaries share: a sequence of slots that is immutable to its holders and yet is updated in
 * amortised constant time, however the value is shared. See {@link History}.
 */
abstract class Aggregate extends Value {
    static final Value[] NO_VALUES = {};

    /** Up to this many slots, a copy is cheaper than a log entry. */
    static final int SMALL = 16;

    final int used;
    Value[] slots;

    /** Null when nothing will ever write to the slots. */
    @Nullable
    History history;

    private final int version;

    Aggregate(Value[] slots, int used, @Nullable History history) {
        super(null);
        this.slots = slots;
        this.used = used;
        this.history = history;
        this.version = history == null ? 0 : history.version;
    }

    /** Unlike {@code Arrays.copyOf} this needs no reflection, and so less stack. */
    static Value[] copy(@Nullable Value[] values, int length, int capacity) {
        Value[] copy = new Value[capacity];
        System.arraycopy(values, 0, copy, 0, length);
        return copy;
    }

    /** The slots as this version has them. The array is good only until another version is updated. */
    final Value[] current() {
        History shared = history;
        if (shared != null && shared.version != version) {
            detach(shared);
        }
        return slots;
    }

    void detach(History shared) {
        slots = shared.rebuild(slots, used, version);
        history = null;
    }

    /** The history to log an overwrite in, or null when a copy is due: the log may not outgrow the data. */
    final @Nullable History writableHistory() {
        History shared = history;
        return shared != null && used > SMALL && shared.version == version && version < used ? shared : null;
    }

    /** The history if this version may fill {@code count} more slots without disturbing another, else null. */
    final @Nullable History extendableHistory(int count) {
        History shared = history;
        return shared != null && shared.version == version && shared.filled == used && used + count <= slots.length
                ? shared
                : null;
    }

    @Override
    protected final String render() {
        return ListWriter.write(this);
    }

    @Override
    public final boolean isEmpty() {
        return string == null ? size() == 0 : string.isEmpty();
    }

    public abstract int size();
}
