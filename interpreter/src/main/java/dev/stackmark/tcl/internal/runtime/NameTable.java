package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Glob;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table of variables, elements, commands or namespaces. It lists its names in the order that C Tcl's hash tables give,
 * because scripts that print {@code array names} unsorted should print the same here.
 */
public final class NameTable<T> {
    private static final int FIRST_BUCKETS = 4;
    private static final int LOAD = 3;
    private static final int GROWTH = 4;

    private final Map<String, T> entries = new LinkedHashMap<>();
    private int largestSize;
    private int changes;

    public @Nullable T get(String name) {
        return entries.get(name);
    }

    public void put(String name, T entry) {
        entries.put(name, entry);
        largestSize = Math.max(largestSize, entries.size());
        changes++;
    }

    /** Removes the name if it stands for this very entry. */
    public void remove(String name, T entry) {
        if (entries.remove(name, entry)) {
            changes++;
        }
    }

    public int size() {
        return entries.size();
    }

    /** A number that moves with each addition and removal. */
    public int changes() {
        return changes;
    }

    /** A live view in no particular order, for when the order does not show. */
    public Collection<T> unordered() {
        return entries.values();
    }

    /** A snapshot of the entries, in the order of {@link #names}. */
    public List<T> values() {
        List<T> inserted = new ArrayList<>(entries.values());
        List<T> values = new ArrayList<>(inserted.size());
        for (int position : order(insertedNames())) {
            values.add(inserted.get(position));
        }
        return values;
    }

    /** Like {@link #values}, for the names that match a glob pattern. */
    public List<T> matching(String pattern) {
        if (Glob.isLiteral(pattern)) {
            T only = entries.get(pattern);
            return only == null ? List.of() : List.of(only);
        }
        List<T> values = new ArrayList<>();
        for (String name : names()) {
            if (Glob.matches(pattern, name)) {
                values.add(entries.get(name));
            }
        }
        return values;
    }

    /** A snapshot of the names. */
    public String[] names() {
        String[] inserted = insertedNames();
        int[] order = order(inserted);
        String[] names = new String[order.length];
        for (int i = 0; i < order.length; i++) {
            names[i] = inserted[order[i]];
        }
        return names;
    }

    private String[] insertedNames() {
        return entries.keySet().toArray(new String[entries.size()]);
    }

    /** The positions in {@code names}, in the order that the C table lists them. */
    private int[] order(String[] names) {
        int[] next = new int[names.length];
        int[] order = new int[names.length];
        int count = 0;
        for (int head : buckets(names, next)) {
            for (int link = head; link != 0; link = next[link - 1]) {
                order[count++] = link - 1;
            }
        }
        return order;
    }

    /** The length of each chain in the C table, for {@code array statistics}. */
    public int[] bucketSizes() {
        int[] next = new int[entries.size()];
        int[] buckets = buckets(insertedNames(), next);
        int[] sizes = new int[buckets.length];
        for (int i = 0; i < buckets.length; i++) {
            for (int link = buckets[i]; link != 0; link = next[link - 1]) {
                sizes[i]++;
            }
        }
        return sizes;
    }

    /** Replays the insertions into chained buckets. A link is a position in {@code names} plus one. */
    private int[] buckets(String[] names, int[] next) {
        int[] hashes = new int[names.length];
        int[] buckets = new int[FIRST_BUCKETS];
        for (int i = 0; i < names.length; i++) {
            hashes[i] = hash(names[i]);
            chain(buckets, i, hashes, next);
            if (i + 1 >= buckets.length * LOAD) {
                buckets = grown(buckets, hashes, next);
            }
        }
        while (largestSize >= buckets.length * LOAD) {
            buckets = grown(buckets, hashes, next);
        }
        return buckets;
    }

    private static int[] grown(int[] buckets, int[] hashes, int[] next) {
        int[] more = new int[buckets.length * GROWTH];
        for (int head : buckets) {
            for (int link = head; link != 0; ) {
                int position = link - 1;
                link = next[position];
                chain(more, position, hashes, next);
            }
        }
        return more;
    }

    private static void chain(int[] buckets, int position, int[] hashes, int[] next) {
        int bucket = hashes[position] & (buckets.length - 1);
        next[position] = buckets[bucket];
        buckets[bucket] = position + 1;
    }

    private static int hash(String name) {
        int hash = 0;
        for (byte unit : name.getBytes(StandardCharsets.UTF_8)) {
            hash = hash * 9 + (unit & 0xFF);
        }
        return hash;
    }
}
