package dev.stackmark.tcl.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The names that a procedure's body uses for its locals, and the slot of each. It is a hash table of its own because the
 * compiler fills it at its deepest, where a {@code LinkedHashMap} would add six frames.
 */
public final class Locals {
    private static final class Entry {
        final String name;
        final int slot;

        @Nullable
        Entry nextInBucket;

        Entry(String name, int slot) {
            this.name = name;
            this.slot = slot;
        }
    }

    private Entry[] inOrder = new Entry[4];
    private @Nullable Entry[] buckets = new Entry[4];
    private int count;

    /** A name that is added twice keeps its first slot. */
    public void add(String name, int slot) {
        if (slotOf(name) >= 0) {
            return;
        }
        if (count == inOrder.length) {
            Entry[] old = inOrder;
            inOrder = new Entry[count * 2];
            buckets = new Entry[count * 2];
            count = 0;
            for (Entry entry : old) {
                enter(entry);
            }
        }
        enter(new Entry(name, slot));
    }

    private void enter(Entry entry) {
        int bucket = entry.name.hashCode() & (buckets.length - 1);
        entry.nextInBucket = buckets[bucket];
        buckets[bucket] = entry;
        inOrder[count++] = entry;
    }

    /** The slot, or -1. */
    public int slotOf(String name) {
        Entry entry = buckets[name.hashCode() & (buckets.length - 1)];
        while (entry != null && !entry.name.equals(name)) {
            entry = entry.nextInBucket;
        }
        return entry == null ? -1 : entry.slot;
    }

    String[] names() {
        String[] names = new String[count];
        for (int i = 0; i < count; i++) {
            names[i] = inOrder[i].name;
        }
        return names;
    }
}
