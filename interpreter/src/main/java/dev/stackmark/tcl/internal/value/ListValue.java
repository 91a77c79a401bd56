package dev.stackmark.tcl.internal.value;

import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** An immutable list whose {@link #with} and {@link #plus} take next to constant time, amortised. */
public final class ListValue extends Aggregate implements Iterable<Value> {
    /** The most elements that a list can have, as in C Tcl. */
    public static final int MAX_SIZE = 536_870_909;

    private ListValue(Value[] elements) {
        super(elements);
    }

    private ListValue(ListValue original, int room) {
        super(original, room);
    }

    /** Takes over the array, which nobody may change afterwards. */
    public static ListValue of(Value... elements) {
        return new ListValue(elements);
    }

    public static ListValue of(Collection<? extends Value> elements) {
        return of(elements.toArray(new Value[elements.size()]));
    }

    /** A list of the array's elements from {@code from} on: the usual way to take the rest of a command's words. */
    public static ListValue ofTail(Value[] values, int from) {
        return of(slice(values, from, values.length));
    }

    public static ListValue ofStrings(String... strings) {
        Value[] elements = new Value[strings.length];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = new StringValue(strings[i]);
        }
        return of(elements);
    }

    public static ListValue ofStrings(Collection<String> strings) {
        return ofStrings(strings.toArray(new String[strings.size()]));
    }

    /** A copy of {@code values[from..to)}. */
    public static Value[] slice(Value[] values, int from, int to) {
        Value[] slice = new Value[to - from];
        System.arraycopy(values, from, slice, 0, slice.length);
        return slice;
    }

    @Override
    public int size() {
        return used;
    }

    /** The caller checks the index. */
    public Value get(int index) {
        return at(index);
    }

    /** The position of the first element from {@code from} on whose string is that of {@code wanted}, or -1. */
    public int indexOf(Value wanted, int from) {
        int length = wanted.length();
        for (int i = from; i < used; i++) {
            String element = at(i).toString();
            if (element.length() == length && wanted.is(element)) {
                return i;
            }
        }
        return -1;
    }

    /** A fresh array of the elements. */
    public Value[] toArray() {
        return slice(0, used, used);
    }

    /** A fresh array of the elements followed by {@code values[from..]}: a command prefix and its arguments. */
    public Value[] followedBy(Value[] values, int from) {
        Value[] words = slice(0, used, used + values.length - from);
        System.arraycopy(values, from, words, used, values.length - from);
        return words;
    }

    /** This list with the element at {@code index} replaced. */
    public ListValue with(int index, Value element) {
        ListValue changed = writable(0);
        changed.store(index, element);
        return changed;
    }

    /** This list with one more element at its end. */
    public ListValue plus(Value element) {
        ListValue longer = writable(1);
        longer.add(element);
        return longer;
    }

    /** This list followed by {@code values[from..]}. */
    public ListValue plus(Value[] values, int from) {
        ListValue longer = from == values.length ? this : writable(values.length - from);
        for (int i = from; i < values.length; i++) {
            longer.add(values[i]);
        }
        return longer;
    }

    private ListValue writable(int room) {
        return editable ? this : new ListValue(this, room);
    }

    /** The elements in {@code [from, to)}. Dropping a few is an update, so a list makes a cheap stack or queue. */
    public ListValue range(int from, int to) {
        if (to - from == used) {
            return this;
        }
        boolean dropsFew = used - (to - from) < used / SMALL;
        if (dropsFew && isCopy) {
            ListValue shorter = new ListValue(this, 0);
            shorter.keep(from, to);
            return shorter;
        }
        ListValue part = new ListValue(slice(from, to, to - from));
        part.isCopy = dropsFew;
        return part;
    }

    /** This list with {@code values[first..]} in place of its elements in {@code [from, to)}. */
    public ListValue splice(int from, int to, Value[] values, int first) {
        int added = values.length - first;
        if (added == 1 && to - from == 1) {
            return with(from, values[first]);
        }
        if (to == used) {
            return range(0, from).plus(values, first);
        }
        if (from == 0 && added == 0) {
            return range(to, used);
        }
        Value[] elements = slice(0, from, used - (to - from) + added);
        System.arraycopy(values, first, elements, from, added);
        copyTo(elements, from + added, to, used);
        return of(elements);
    }

    @Override
    public ListValue toList() {
        return this;
    }

    @Override
    public Iterator<Value> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < used;
            }

            @Override
            public Value next() {
                if (next == used) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }
}
