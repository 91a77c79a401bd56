package dev.stackmark.tcl.internal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An array cut into a tree of small nodes, so that a changed copy shares all but one path with its original. A trie writes
 * only to the nodes that it made itself, and copies any other first.
 */
final class Trie {
    private static final int BITS = 5;
    private static final int WIDTH = 1 << BITS;
    private static final int MASK = WIDTH - 1;

    /** Ends each node that this trie made. It is not the trie itself, which would keep old versions alive. */
    private final Object signature = new Object();

    private @Nullable Object[] root = writable(null);
    /** How many bits of a position the levels below the root take. */
    private int shift;
    /** The position in the tree of element 0. */
    private int offset;
    /** One more than the highest position that was ever set. */
    private int extent;

    Trie(Value[] values, int length) {
        for (int from = 0; from < length; from += WIDTH) {
            System.arraycopy(values, from, writableLeaf(from), 0, Math.min(WIDTH, length - from));
        }
        extent = length;
    }

    /** A copy, in constant time. The original must never be changed again. */
    Trie(Trie original) {
        root = original.root;
        shift = original.shift;
        offset = original.offset;
        extent = original.extent;
    }

    /** The room that the tree takes, in elements. */
    int extent() {
        return extent;
    }

    @Nullable
    Value get(int index) {
        int position = index + offset;
        return (Value) leaf(position)[position & MASK];
    }

    void set(int index, @Nullable Value value) {
        int position = index + offset;
        writableLeaf(position)[position & MASK] = value;
        extent = Math.max(extent, position + 1);
    }

    /** Renumbers the elements, so that the one at {@code index} is the first. */
    void startAt(int index) {
        offset += index;
    }

    /** Copies the elements in {@code [from, to)} to {@code target[at..]}. */
    void copyTo(Value[] target, int at, int from, int to) {
        for (int index = from; index < to; ) {
            int position = index + offset;
            int count = Math.min(WIDTH - (position & MASK), to - index);
            System.arraycopy(leaf(position), position & MASK, target, at + index - from, count);
            index += count;
        }
    }

    private @Nullable Object[] leaf(int position) {
        @Nullable Object[] node = root;
        for (int below = shift; below > 0; below -= BITS) {
            node = (Object[]) Objects.requireNonNull(node[(position >>> below) & MASK]);
        }
        return node;
    }

    private @Nullable Object[] writableLeaf(int position) {
        if (position >>> shift >= WIDTH) {
            @Nullable Object[] taller = writable(null);
            taller[0] = root;
            root = taller;
            shift += BITS;
        }
        @Nullable Object[] node = writable(root);
        root = node;
        for (int below = shift; below > 0; below -= BITS) {
            int branch = (position >>> below) & MASK;
            @Nullable Object[] child = writable((Object[]) node[branch]);
            node[branch] = child;
            node = child;
        }
        return node;
    }

    private @Nullable Object[] writable(@Nullable Object @Nullable [] node) {
        if (node != null && node[WIDTH] == signature) {
            return node;
        }
        @Nullable Object[] copy = new Object[WIDTH + 1];
        if (node != null) {
            System.arraycopy(node, 0, copy, 0, WIDTH);
        }
        copy[WIDTH] = signature;
        return copy;
    }
}
