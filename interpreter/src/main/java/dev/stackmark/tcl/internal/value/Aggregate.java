package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Inline;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What lists and dictionaries share: a sequence of slots, which never change once anyone but their maker has seen them.
 *
 * <p>An update works on a private copy. The first copy of a large aggregate is a plain array, as most are then changed
 * through a {@link Draft} or not at all. A copy of such a copy is a {@link Trie}, of which further copies cost next to
 * nothing. So repeated updates are quick however the value is shared, and no version refers to what only another holds.
 */
abstract class Aggregate extends Value {
    static final Value[] NO_VALUES = {};

    /** Up to this many slots, a plain copy is as cheap as one of a trie. */
    static final int SMALL = 64;

    int used;

    /** Whether an update made this. It then shares no array with anything. */
    boolean isCopy;

    /** Whether a {@link Draft} is letting updates change this very object. */
    boolean editable;

    /** The slots and any room to grow, unless they are in {@link #trie}. */
    private Value[] slots;

    private @Nullable Trie trie;
    private int trieWrites;

    Aggregate(Value[] slots) {
        super(null);
        this.slots = slots;
        this.used = slots.length;
    }

    /** A private copy, which will need {@code room} more slots. */
    Aggregate(Aggregate original, int room) {
        this(NO_VALUES);
        used = original.used;
        isCopy = true;
        if (used <= SMALL || !original.isCopy) {
            slots = original.slice(0, used, used + room);
        } else {
            trie = original.trie != null ? new Trie(original.trie) : new Trie(original.slots, used);
        }
    }

    /** Unlike {@code Arrays.copyOf} this needs no reflection, and so less stack. */
    static Value[] copy(Value[] values, int length, int capacity) {
        Value[] copy = new Value[capacity];
        System.arraycopy(values, 0, copy, 0, length);
        return copy;
    }

    static boolean isSameObject(@Nullable Object one, @Nullable Object other) {
        return one == other;
    }

    /** A slot below {@link #used}. Only a dictionary has empty ones. */
    final @Nullable Value slot(int position) {
        return trie == null ? slots[position] : trie.get(position);
    }

    /** A slot that is not empty. */
    final Value at(int position) {
        return trie == null ? slots[position] : Objects.requireNonNull(trie.get(position));
    }

    /** A fresh array that begins with the slots in {@code [from, to)}. */
    final Value[] slice(int from, int to, int capacity) {
        Value[] slice = new Value[capacity];
        copyTo(slice, 0, from, to);
        return slice;
    }

    @Inline
    final void copyTo(Value[] target, int at, int from, int to) {
        if (trie == null) {
            System.arraycopy(slots, from, target, at, to - from);
        } else {
            trie.copyTo(target, at, from, to);
        }
    }

    /** Whether an update has just made this, rather than passed on one of its inputs. */
    final boolean isFreshCopy(Value old, Value[] args) {
        boolean fresh = isCopy && !isSameObject(this, old);
        for (int i = 0; fresh && i < args.length; i++) {
            fresh = !isSameObject(this, args[i]);
        }
        return fresh;
    }

    // What follows changes the object, and so is only for a private copy.

    final void store(int position, @Nullable Value value) {
        if (trie == null) {
            storeIn(slots, position, value);
        } else {
            trie.set(position, value);
            // By now an array would have paid for itself.
            if (++trieWrites > used * 2) {
                replaceSlots(slice(0, used, used), used);
            }
        }
        if (string != null || cache != null) {
            string = null;
            cache = null;
        }
    }

    private static void storeIn(@Nullable Value[] array, int position, @Nullable Value value) {
        array[position] = value;
    }

    final void add(Value value) {
        if (trie == null && used == slots.length) {
            slots = copy(slots, used, used * 2 + 2);
        }
        store(used++, value);
    }

    /** Keeps only the slots in {@code [from, to)}. In a trie that takes time for the others alone. */
    final void keep(int from, int to) {
        if (trie == null || (to - from) * 4L < trie.extent()) {
            replaceSlots(slice(from, to, to - from), to - from);
            return;
        }
        for (int position = 0; position < from; position++) {
            trie.set(position, null);
        }
        for (int position = to; position < used; position++) {
            trie.set(position, null);
        }
        trie.startAt(from);
        used = to - from;
    }

    final void replaceSlots(Value[] newSlots, int newUsed) {
        slots = newSlots;
        used = newUsed;
        trie = null;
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
