package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.Glob;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of variables, elements, commands or namespaces. It lists its names in the order that C Tcl's hash tables give,
 * because scripts that print {@code array names} unsorted should print the same here. So each entry is in two chains: one
 * by the hash that its string remembers, for finding it, and one by C Tcl's hash, for listing it.
 */
public final class NameTable<T> {
    private static final int FIRST_BUCKETS = 4;
    private static final int LISTING_LOAD = 3;
    private static final int GROWTH = 4;

    private static final class Entry<T> {
        final String name;
        final int hash;
        final int listingHash;
        T value;

        @Nullable
        Entry<T> next;

        @Nullable
        Entry<T> nextListed;

        Entry(String name, T value) {
            this.name = name;
            this.hash = hash(name);
            this.listingHash = listingHash(name);
            this.value = value;
        }
    }

    private @Nullable Entry<T>[] buckets = newBuckets(FIRST_BUCKETS * 2);
    private @Nullable Entry<T>[] listing = newBuckets(FIRST_BUCKETS);
    /** No bucket of the listing before this one has an entry. */
    private int firstListed;

    private int size;
    private int changes;

    @SuppressWarnings("unchecked") // An array cannot be made with a type argument.
    private static <T> @Nullable Entry<T>[] newBuckets(int count) {
        return (Entry<T>[]) new Entry<?>[count];
    }

    public @Nullable T get(String name) {
        Entry<T> entry = find(name);
        return entry == null ? null : entry.value;
    }

    @Inline
    private @Nullable Entry<T> find(String name) {
        int hash = hash(name);
        Entry<T> entry = buckets[hash & (buckets.length - 1)];
        while (entry != null && (entry.hash != hash || !entry.name.equals(name))) {
            entry = entry.next;
        }
        return entry;
    }

    public void put(String name, T value) {
        changes++;
        Entry<T> known = find(name);
        if (known != null) {
            known.value = value;
            return;
        }
        link(new Entry<>(name, value));
        if (++size >= listing.length * LISTING_LOAD) {
            grow();
        }
    }

    private void link(Entry<T> entry) {
        int bucket = entry.hash & (buckets.length - 1);
        entry.next = buckets[bucket];
        buckets[bucket] = entry;
        bucket = entry.listingHash & (listing.length - 1);
        entry.nextListed = listing[bucket];
        listing[bucket] = entry;
        firstListed = Math.min(firstListed, bucket);
    }

    private void grow() {
        @Nullable Entry<T>[] old = listing;
        listing = newBuckets(old.length * GROWTH);
        buckets = newBuckets(listing.length * GROWTH);
        for (Entry<T> head : old) {
            for (Entry<T> entry = head; entry != null; ) {
                Entry<T> moved = entry;
                entry = entry.nextListed;
                link(moved);
            }
        }
    }

    /** Removes the name if it stands for this very value. */
    public void remove(String name, T value) {
        Entry<T> entry = find(name);
        if (entry == null || !entry.value.equals(value)) {
            return;
        }
        int bucket = entry.hash & (buckets.length - 1);
        for (Entry<T> before = buckets[bucket]; before != null; before = before.next) {
            before.next = before.next == entry ? entry.next : before.next;
        }
        buckets[bucket] = buckets[bucket] == entry ? entry.next : buckets[bucket];
        bucket = entry.listingHash & (listing.length - 1);
        for (Entry<T> before = listing[bucket]; before != null; before = before.nextListed) {
            before.nextListed = before.nextListed == entry ? entry.nextListed : before.nextListed;
        }
        listing[bucket] = listing[bucket] == entry ? entry.nextListed : listing[bucket];
        size--;
        changes++;
    }

    public int size() {
        return size;
    }

    /** A number that moves with each addition and removal. */
    public int changes() {
        return changes;
    }

    /** A snapshot of the values, in the order of {@link #names}. */
    public List<T> values() {
        List<T> values = new ArrayList<>(size);
        for (Entry<T> entry = after(null); entry != null; entry = after(entry)) {
            values.add(entry.value);
        }
        return values;
    }

    /** Like {@link #values}, for the names that match a glob pattern. */
    public List<T> matching(String pattern) {
        if (Glob.isLiteral(pattern)) {
            T only = get(pattern);
            return only == null ? List.of() : List.of(only);
        }
        List<T> values = new ArrayList<>();
        for (Entry<T> entry = after(null); entry != null; entry = after(entry)) {
            if (Glob.matches(pattern, entry.name)) {
                values.add(entry.value);
            }
        }
        return values;
    }

    /** A snapshot of the names. */
    public String[] names() {
        String[] names = new String[size];
        int count = 0;
        for (Entry<T> entry = after(null); entry != null; entry = after(entry)) {
            names[count++] = entry.name;
        }
        return names;
    }

    /** What is listed after a name of this table, or with null first; null at the end. */
    public @Nullable T listedAfter(@Nullable String name) {
        Entry<T> entry = after(name == null ? null : find(name));
        return entry == null ? null : entry.value;
    }

    private @Nullable Entry<T> after(@Nullable Entry<T> entry) {
        Entry<T> next = entry == null ? null : entry.nextListed;
        int bucket = entry == null ? firstListed : (entry.listingHash & (listing.length - 1)) + 1;
        while (next == null && bucket < listing.length) {
            next = listing[bucket++];
        }
        if (entry == null) {
            firstListed = bucket - 1;
        }
        return next;
    }

    /** The length of each chain in the C table, for {@code array statistics}. */
    public int[] bucketSizes() {
        int[] sizes = new int[listing.length];
        for (Entry<T> entry = after(null); entry != null; entry = after(entry)) {
            sizes[entry.listingHash & (listing.length - 1)]++;
        }
        return sizes;
    }

    private static int hash(String name) {
        int hash = name.hashCode();
        return hash ^ (hash >>> 16);
    }

    private static int listingHash(String name) {
        int hash = 0;
        int ascii = 0;
        for (char c; ascii < name.length() && (c = name.charAt(ascii)) < 0x80; ascii++) {
            hash = hash * 9 + c;
        }
        if (ascii == name.length()) {
            return hash;
        }
        for (byte unit : name.substring(ascii).getBytes(StandardCharsets.UTF_8)) {
            hash = hash * 9 + (unit & 0xFF);
        }
        return hash;
    }
}
