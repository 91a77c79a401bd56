package dev.stackmark.tcl.internal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What lists and dictionaries share: a sequence of slots that is immutable to its holders and yet is updated in
 * amortised constant time, however the value is shared. See {@link History}.
 */
abstract class Aggregate extends Value {
    static final Value[] NO_VALUES = {};

    /** Up to this many slots, a copy is cheaper than a log entry. */
    static final int SMALL = 16;

    int used;
    Value[] slots;

    /** Null when nothing will ever write to the slots. */
    @Nullable
    History history;

    /** Whether the slots were copied for this version, which has shared them with no other. */
    boolean soleOwner;

    /** Whether a {@link Draft} is letting updates change this very object. */
    boolean editable;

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

    /** Whether an update has just made this, rather than passed on one of its inputs. */
    final boolean isFreshCopy(Value old, Value[] args) {
        boolean fresh = soleOwner && !isSameObject(this, old);
        for (int i = 0; fresh && i < args.length; i++) {
            fresh = !isSameObject(this, args[i]);
        }
        return fresh;
    }

    static boolean isSameObject(Object one, Object other) {
        return one == other;
    }

    /** Only for a value that nobody else has seen. The position may be the first unused one. */
    final void changeInPlace(int position, @Nullable Value value) {
        store(slots, position, value);
        if (position == used) {
            Objects.requireNonNull(history).filled = ++used;
        }
        if (string != null || cache != null) {
            string = null;
            cache = null;
        }
    }

    static void store(@Nullable Value[] slots, int position, @Nullable Value value) {
        slots[position] = value;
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
