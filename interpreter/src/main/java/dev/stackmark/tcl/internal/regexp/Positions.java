package dev.stackmark.tcl.internal.regexp;

/** A set of positions within one stretch of a subject. */
final class Positions {
    private final int first;
    private final long[] bits;

    Positions(int first, int last) {
        this.first = first;
        this.bits = new long[(last - first) / Long.SIZE + 1];
    }

    void add(int position) {
        bits[(position - first) >> 6] |= 1L << (position - first);
    }

    boolean contains(int position) {
        return (bits[(position - first) >> 6] & 1L << (position - first)) != 0;
    }
}
