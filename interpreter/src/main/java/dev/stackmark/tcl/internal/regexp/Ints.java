package dev.stackmark.tcl.internal.regexp;

import java.util.Arrays;

/** A growable stack of ints. */
final class Ints {
    int[] items = new int[16];
    int size;

    void push(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    int pop() {
        return items[--size];
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
