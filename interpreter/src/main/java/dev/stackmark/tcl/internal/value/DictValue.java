package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An immutable dictionary in insertion order whose {@link #with} and {@link #without} take amortised constant time.
 * Keys and values alternate in the slots, and a removed key leaves a gap. Walk it with
 * {@code for (int at = dict.first(); at >= 0; at = dict.next(at))}.
 */
public final class DictValue extends Aggregate {
    private static final int[] NO_INDEX = {};

    private int size;

    /** Open addressing, two ints a bucket: the key's hash, and its slot plus one. Small dictionaries are scanned. */
    private int[] index;

    private boolean mirrorsItsSource;

    private DictValue(Value[] slots, int used, @Nullable History history, int size, int[] index) {
        super(slots, used, history);
        this.size = size;
        this.index = index;
    }

    public static DictValue of() {
        return new DictValue(NO_VALUES, 0, null, 0, NO_INDEX);
    }

    /** A dictionary of alternating keys and values, in which a later value for a key wins. */
    public static DictValue ofPairs(ListValue pairs) {
        int length = pairs.size();
        if (length % 2 != 0) {
            throw new TclException("missing value to go with key", "TCL", "VALUE", "DICTIONARY");
        }
        Value[] slots = new Value[length];
        int[] index = newIndex(length);
        int used = 0;
        for (int i = 0; i < length; i += 2) {
            Value key = pairs.get(i);
            int at = find(slots, used, index, key.toString());
            if (at < 0) {
                at = used;
                used += 2;
                slots[at] = key;
                enter(index, key, at);
            }
            slots[at + 1] = pairs.get(i + 1);
        }
        DictValue dict = new DictValue(slots, used, null, used / 2, index);
        dict.mirrorsItsSource = used == length;
        return dict;
    }

    /** Whether this was read from a list that had no repeated key, and so holds that list's very elements. */
    boolean mirrorsItsSource() {
        return mirrorsItsSource;
    }

    @Override
    public int size() {
        return size;
    }

    public @Nullable Value get(Value key) {
        return get(key.toString());
    }

    public @Nullable Value get(String key) {
        int at = find(current(), used, index, key);
        return at < 0 ? null : slots[at + 1];
    }

    /** The value of a key that must be there. */
    public Value require(Value key) {
        Value value = get(key.toString());
        if (value == null) {
            throw new TclException(
                    "key \"" + key + "\" not known in dictionary", "TCL", "LOOKUP", "DICT", key.toString());
        }
        return value;
    }

    public DictValue with(String key, Value value) {
        return with(Value.of(key), value);
    }

    public DictValue with(Value key, Value value) {
        int at = find(current(), used, index, key.toString());
        if (at >= 0) {
            return isSameObject(slots[at + 1], value) ? this : overwrite(at + 1, value, size);
        }
        DictValue longer = extendableHistory(2) == null
                ? compacted(Math.max(8, size * 4))
                : editable ? this : new DictValue(slots, used, history, size, index);
        enter(longer.index, key, longer.used);
        longer.changeInPlace(longer.used, key);
        longer.changeInPlace(longer.used, value);
        longer.size++;
        return longer;
    }

    public DictValue without(Value key) {
        int at = find(current(), used, index, key.toString());
        if (at < 0) {
            return this;
        }
        DictValue smaller = overwrite(at, null, size - 1);
        // Walking must not cost much more than the size, however much was removed.
        return used > SMALL && size * 8 < used ? smaller.compacted(size * 4) : smaller;
    }

    private DictValue overwrite(int position, @Nullable Value value, int newSize) {
        if (editable) {
            changeInPlace(position, value);
            size = newSize;
            return this;
        }
        History shared = writableHistory();
        if (shared != null) {
            shared.overwrite(slots, position, value);
            return new DictValue(slots, used, shared, newSize, index);
        }
        boolean small = slots.length <= SMALL;
        Value[] copy = copy(slots, used, small ? used : slots.length);
        store(copy, position, value);
        return small
                ? owning(copy, used, null, newSize, NO_INDEX)
                : owning(copy, used, new History(used), newSize, ownIndex(copy));
    }

    private static DictValue owning(Value[] copy, int used, @Nullable History history, int size, int[] index) {
        DictValue dict = new DictValue(copy, used, history, size, index);
        dict.soleOwner = true;
        return dict;
    }

    /** An index for a copy of the slots; entries that newer versions added must not come along. */
    private int[] ownIndex(Value[] copy) {
        return history == null || history.filled == used ? index.clone() : indexOf(copy, used);
    }

    @Override
    void detach(History shared) {
        super.detach(shared);
        index = indexOf(slots, used);
    }

    private DictValue compacted(int capacity) {
        Value[] dense = dense(capacity);
        return owning(dense, size * 2, new History(size * 2), size, indexOf(dense, size * 2));
    }

    private Value[] dense(int capacity) {
        Value[] sparse = current();
        Value[] dense = new Value[capacity];
        int end = 0;
        for (int at = 0; at < used; at += 2) {
            if (sparse[at] != null) {
                dense[end++] = sparse[at];
                dense[end++] = sparse[at + 1];
            }
        }
        return dense;
    }

    /** The position of the first entry, or -1. */
    public int first() {
        return next(-2);
    }

    /** The position of the entry after the one at {@code position}, or -1. */
    public int next(int position) {
        Value[] entries = current();
        for (int at = position + 2; at < used; at += 2) {
            if (entries[at] != null) {
                return at;
            }
        }
        return -1;
    }

    public Value keyAt(int position) {
        return current()[position];
    }

    public Value valueAt(int position) {
        return current()[position + 1];
    }

    @Override
    public ListValue toList() {
        if (cache instanceof ListValue known) {
            return known;
        }
        ListValue list = ListValue.of(dense(size * 2));
        cache = list;
        return list;
    }

    @Override
    public DictValue toDict() {
        return this;
    }

    private static int[] newIndex(int capacity) {
        return capacity <= SMALL ? NO_INDEX : new int[Integer.highestOneBit(capacity * 3 / 2) * 2];
    }

    private static int[] indexOf(Value[] slots, int used) {
        int[] index = newIndex(slots.length);
        for (int at = 0; at < used; at += 2) {
            if (slots[at] != null) {
                enter(index, slots[at], at);
            }
        }
        return index;
    }

    private static void enter(int[] index, Value key, int at) {
        if (index.length > 0) {
            int hash = key.toString().hashCode();
            int bucket = firstBucket(index, hash);
            while (index[bucket + 1] != 0) {
                bucket = (bucket + 2) & (index.length - 1);
            }
            index[bucket] = hash;
            index[bucket + 1] = at + 1;
        }
    }

    private static int find(Value[] slots, int used, int[] index, String key) {
        if (index.length == 0) {
            for (int at = 0; at < used; at += 2) {
                if (slots[at] != null && key.equals(slots[at].toString())) {
                    return at;
                }
            }
            return -1;
        }
        int hash = key.hashCode();
        for (int bucket = firstBucket(index, hash);
                index[bucket + 1] != 0;
                bucket = (bucket + 2) & (index.length - 1)) {
            int at = index[bucket + 1] - 1;
            if (index[bucket] == hash && at < used && slots[at] != null && key.equals(slots[at].toString())) {
                return at;
            }
        }
        return -1;
    }

    /** Similar keys have neighbouring hashes, which would pile up under linear probing unless scattered. */
    private static int firstBucket(int[] index, int hash) {
        return ((hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(index.length - 1)) & ~1;
    }
}
