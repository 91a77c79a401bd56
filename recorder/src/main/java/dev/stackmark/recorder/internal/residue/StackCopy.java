package dev.stackmark.recorder.internal.residue;

/** The words of a thread's stack from address {@code from} on. The thread's first frame lies just below {@code base}. */
public final class StackCopy {
    private final long from;
    private final long[] words;
    private final long base;

    public StackCopy(long from, long[] words, long base) {
        this.from = from;
        this.words = words;
        this.base = base;
    }

    long from() {
        return from;
    }

    long to() {
        return from + (long) words.length * Long.BYTES;
    }

    long base() {
        return base;
    }

    /** The word so many words from an address; 0 if that is not in the copy. */
    long word(long address, long offsetWords) {
        long at = address + offsetWords * Long.BYTES;
        return at >= from && at < to() && at % Long.BYTES == 0 ? words[(int) ((at - from) / Long.BYTES)] : 0;
    }
}
