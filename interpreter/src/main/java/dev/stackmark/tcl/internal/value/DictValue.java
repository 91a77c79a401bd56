package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An immutable dictionary in insertion order whose {@link #with} and {@link #without} take next to constant time,
 * amortised. Walk it with {@code for (int at = dict.first(); at >= 0; at = dict.next(at))}.
 *
 * <p>Keys and values alternate in the slots. Removed entries leave a gap, which has no keys, and has its width in place of
 * its first and its last value.
 */
public final class DictValue extends Aggregate {
    /** Up to this many slots are searched one by one. */
    private static final int SCANNED = 16;

    private int size;
    private @Nullable KeyIndex index;
    private boolean mirrorsItsSource;

    private DictValue(int capacity) {
        super(new Value[capacity]);
        used = 0;
    }

    private DictValue(DictValue original, int room) {
        super(original, room);
        size = original.size;
        // A dictionary that no update made is likely to be used again, as defaults are, and so keeps its index.
        index = original.isCopy || room == 0 ? original.index : null;
    }

    public static DictValue of() {
        return new DictValue(0);
    }

    /** A dictionary of alternating keys and values, in which a later value for a key wins. */
    public static DictValue ofPairs(ListValue pairs) {
        int length = pairs.size();
        if (length % 2 != 0) {
            throw new TclException("missing value to go with key", "TCL", "VALUE", "DICTIONARY");
        }
        DictValue dict = new DictValue(length);
        dict.index = length > SCANNED ? new KeyIndex(dict, length / 2) : null;
        dict.putAll(pairs);
        dict.mirrorsItsSource = dict.used == length;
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
        int at = positionOf(key);
        return at < 0 ? null : valueAt(at);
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
        return withAt(positionOf(key.toString()), key, value);
    }

    /** Like {@link #with}, for a caller that has just asked for the {@link #positionOf} the key. */
    public DictValue withAt(int at, Value key, Value value) {
        if (at >= 0 && isSameObject(valueAt(at), value)) {
            return this;
        }
        DictValue changed = writable(at < 0 ? 2 : 0);
        changed.put(at, key, value);
        return changed;
    }

    /** This dictionary with an even number of keys and values, in turn. */
    public DictValue withAll(ListValue pairs) {
        DictValue changed = writable(pairs.size());
        changed.putAll(pairs);
        return changed;
    }

    public DictValue without(Value key) {
        int at = positionOf(key.toString());
        if (at < 0) {
            return this;
        }
        DictValue smaller = writable(0);
        smaller.remove(at);
        return smaller;
    }

    /** The position of the first entry, or -1. */
    public int first() {
        return next(-2);
    }

    /** The position of the entry after the one at {@code position}, or -1. */
    public int next(int position) {
        int at = position + 2 + gapAt(position + 2);
        return at < used ? at : -1;
    }

    public Value keyAt(int position) {
        return at(position);
    }

    public Value valueAt(int position) {
        return at(position + 1);
    }

    @Override
    public ListValue toList() {
        if (cache instanceof ListValue known) {
            return known;
        }
        ListValue list = ListValue.of(withoutGaps());
        cache = list;
        return list;
    }

    @Override
    public DictValue toDict() {
        return this;
    }

    /** The position of the entry with this key, or -1. */
    public int positionOf(String key) {
        if (index == null && used <= SCANNED) {
            for (int at = 0; at < used; at += 2) {
                Value candidate = slot(at);
                if (candidate != null && candidate.is(key)) {
                    return at;
                }
            }
            return -1;
        }
        if (index == null || !index.serves(this)) {
            index = new KeyIndex(this, size + size / 2 + 1);
        }
        return index.find(this, key);
    }

    /** The width of the gap that begins or ends with the entry at {@code position}, or 0 if there is none. */
    private int gapAt(int position) {
        return position >= 0 && position < used && slot(position) == null
                ? (int) ((IntValue) at(position + 1)).value
                : 0;
    }

    private Value[] withoutGaps() {
        Value[] dense = new Value[size * 2];
        int end = 0;
        for (int at = first(); at >= 0; at = next(at)) {
            dense[end++] = keyAt(at);
            dense[end++] = valueAt(at);
        }
        return dense;
    }

    private DictValue writable(int room) {
        return editable ? this : new DictValue(this, room);
    }

    private void putAll(ListValue pairs) {
        for (int i = 0; i < pairs.size(); i += 2) {
            put(positionOf(pairs.get(i).toString()), pairs.get(i), pairs.get(i + 1));
        }
    }

    /** {@code at} is what {@link #positionOf} has just said of the key. */
    private void put(int at, Value key, Value value) {
        if (at >= 0) {
            store(at + 1, value);
            return;
        }
        add(key);
        add(value);
        size++;
        if (index == null || index.isFull()) {
            index = null;
        } else {
            index.enter(this, used - 2);
        }
    }

    private void remove(int at) {
        int start = at - gapAt(at - 2);
        int end = at + 2 + gapAt(at + 2);
        Value width = Value.of(end - start);
        store(at, null);
        store(at + 1, width);
        store(start + 1, width);
        store(end - 1, width);
        size--;
        if (used > size * 4 + SCANNED) {
            replaceSlots(withoutGaps(), size * 2);
            index = null;
        }
    }
}
