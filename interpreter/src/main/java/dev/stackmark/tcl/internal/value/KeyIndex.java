package dev.stackmark.tcl.internal.value;

/**
 * Finds the keys of a large dictionary. It holds only hashes and positions, which are checked against the slots, so the
 * versions of a dictionary can share one until a key is added. It then serves the longer version alone.
 */
final class KeyIndex {
    /** Open addressing, two ints a bucket: the key's hash, and its position plus one. */
    private final int[] buckets;

    private int entries;

    /** How many slots the versions that it serves use. */
    private int used;

    /** An index of the dictionary, with room for {@code keys} in all. */
    KeyIndex(DictValue dict, int keys) {
        buckets = new int[Integer.highestOneBit(keys * 3) * 2];
        for (int at = dict.first(); at >= 0; at = dict.next(at)) {
            enter(dict, at);
        }
        used = dict.used;
    }

    boolean serves(DictValue dict) {
        return used == dict.used;
    }

    boolean isFull() {
        return entries * 3 >= buckets.length;
    }

    /** The position of the key, or -1. */
    int find(DictValue dict, String key) {
        int hash = key.hashCode();
        for (int bucket = firstBucket(hash); buckets[bucket + 1] != 0; bucket = following(bucket)) {
            Value candidate = buckets[bucket] == hash ? dict.slot(buckets[bucket + 1] - 1) : null;
            if (candidate != null && candidate.is(key)) {
                return buckets[bucket + 1] - 1;
            }
        }
        return -1;
    }

    /** Takes in the dictionary's last key. One that was removed before gets its old bucket, or those would pile up. */
    void enter(DictValue dict, int at) {
        int hash = dict.keyAt(at).hashCode();
        int bucket = firstBucket(hash);
        while (buckets[bucket + 1] != 0 && (buckets[bucket] != hash || dict.slot(buckets[bucket + 1] - 1) != null)) {
            bucket = following(bucket);
        }
        entries += buckets[bucket + 1] == 0 ? 1 : 0;
        buckets[bucket] = hash;
        buckets[bucket + 1] = at + 1;
        used = at + 2;
    }

    /** Similar keys have neighbouring hashes, which would pile up under linear probing unless scattered. */
    private int firstBucket(int hash) {
        return ((hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(buckets.length - 1)) & ~1;
    }

    private int following(int bucket) {
        return (bucket + 2) & (buckets.length - 1);
    }
}
