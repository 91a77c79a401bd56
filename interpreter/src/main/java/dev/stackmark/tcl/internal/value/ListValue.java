package dev.stackmark.tcl.internal.value;

import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An immutable list whose {@link #with} and {@link #plus} take amortised constant time. */
public final class ListValue extends Aggregate implements Iterable<Value> {
    /** The most elements that a list can have, as in C Tcl. */
    public static final int MAX_SIZE = 536_870_909;

    private ListValue(Value[] elements, int size, @Nullable History history) {
        super(elements, size, history);
    }

    private static ListValue owning(Value[] copy, int size, @Nullable History history) {
        ListValue list = new ListValue(copy, size, history);
        list.soleOwner = true;
        return list;
    }

    /** Takes over the array, which nobody may change afterwards. */
    public static ListValue of(Value... elements) {
        return new ListValue(elements, elements.length, null);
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
        return current()[index];
    }

    /** A fresh array of the elements. */
    public Value[] toArray() {
        return copy(current(), used, used);
    }

    /** A fresh array of the elements followed by {@code values[from..]}: a command prefix and its arguments. */
    public Value[] followedBy(Value[] values, int from) {
        Value[] words = copy(current(), used, used + values.length - from);
        System.arraycopy(values, from, words, used, values.length - from);
        return words;
    }

    /** This list with the element at {@code index} replaced. */
    public ListValue with(int index, Value element) {
        if (editable) {
            changeInPlace(index, element);
            return this;
        }
        History shared = writableHistory();
        if (shared != null) {
            shared.overwrite(slots, index, element);
            return new ListValue(slots, used, shared);
        }
        Value[] elements = toArray();
        elements[index] = element;
        return owning(elements, used, used > SMALL ? new History(used) : null);
    }

    /** This list with one more element at its end. */
    public ListValue plus(Value element) {
        History shared = extendableHistory(1);
        if (shared != null && editable) {
            changeInPlace(used, element);
            return this;
        }
        if (shared != null) {
            slots[shared.filled++] = element;
            return new ListValue(slots, used + 1, shared);
        }
        shared = writableHistory();
        if (shared != null && used < shared.filled) {
            shared.overwrite(slots, used, element);
            return new ListValue(slots, used + 1, shared);
        }
        Value[] elements = copy(current(), used, Math.max(4, used * 2));
        elements[used] = element;
        return owning(elements, used + 1, new History(used + 1));
    }

    /** This list followed by {@code values[from..]}. */
    public ListValue plus(Value[] values, int from) {
        ListValue list = this;
        for (int i = from; i < values.length; i++) {
            list = list.plus(values[i]);
        }
        return list;
    }

    /** The elements in {@code [from, to)}. A long prefix shares the slots, so a list makes a cheap stack. */
    public ListValue range(int from, int to) {
        Value[] elements = current();
        if (from == 0 && to > SMALL && to > elements.length / 4) {
            return new ListValue(elements, to, history);
        }
        return of(slice(elements, from, to));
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
