package dev.stackmark.recorder.internal.frames;

import org.jspecify.annotations.Nullable;

/**
 * The edges seen so far. Unlike a map, it needs no key object to look one up. Any thread may read it without a lock, at
 * worst missing an edge that was just added; writers must take turns.
 */
final class EdgeTable {
    private volatile @Nullable Edge[] slots = new Edge[1024];
    private int size;

    @Nullable
    Edge find(String key, String callerKey, long bytes) {
        @Nullable Edge[] table = slots;
        int mask = table.length - 1;
        for (int i = hash(key, callerKey, bytes) & mask; ; i = (i + 1) & mask) {
            Edge edge = table[i];
            if (edge == null || (edge.bytes == bytes && edge.key.equals(key) && edge.callerKey.equals(callerKey))) {
                return edge;
            }
        }
    }

    void add(Edge edge) {
        if (size * 2 >= slots.length) {
            @Nullable Edge[] larger = new Edge[slots.length * 2];
            for (Edge known : slots) {
                if (known != null) {
                    insert(larger, known);
                }
            }
            slots = larger;
        }
        insert(slots, edge);
        size++;
    }

    private static void insert(@Nullable Edge[] table, Edge edge) {
        int mask = table.length - 1;
        int i = hash(edge.key, edge.callerKey, edge.bytes) & mask;
        while (table[i] != null) {
            i = (i + 1) & mask;
        }
        table[i] = edge;
    }

    private static int hash(String key, String callerKey, long bytes) {
        int mixed = (key.hashCode() * 31 + callerKey.hashCode() + (int) bytes) * 0x9E3779B9;
        return mixed ^ (mixed >>> 16);
    }
}
