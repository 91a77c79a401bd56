package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;

/**
 * A painted stretch of unused stack, from address {@code bottom} up to {@code top}. On entering a method HotSpot probes
 * for room by writing a word a fixed distance below the frame, and those probes leave marks.
 */
record Paint(long bottom, long top) {
    private static final byte COLOUR = (byte) 0xA5;
    private static final long COLOURED_WORD = 0xA5A5_A5A5_A5A5_A5A5L;

    /** Marks this near the bottom suggest that there are more below it. */
    private static final long EDGE_BYTES = 8 * 1024;

    private static final long CHUNK_BYTES = 32 * 1024;

    /** Compiled code may write zeros in the 80 KiB between its last frame and its lowest probe. */
    private static final long LONGEST_GAP_BYTES = 96 * 1024;

    static Paint apply(ThreadStack stack, long bottom, long top) {
        stack.fill(bottom, top, COLOUR);
        return new Paint(bottom, top);
    }

    /** The address of the lowest word that is no longer painted, or {@code top}. */
    long lowestMark(ThreadStack stack) {
        for (long from = bottom; from < top; from += CHUNK_BYTES) {
            long to = Math.min(top, from + CHUNK_BYTES);
            long mark = stack.firstOtherThan(COLOURED_WORD, from, to);
            if (mark < to) {
                return mark;
            }
        }
        return top;
    }

    /** The address of the lowest word from {@code from} up that is neither painted nor zero, or {@code top}. */
    long lowestOtherThanZero(ThreadStack stack, long from) {
        for (long start = from; start < top; start += CHUNK_BYTES) {
            long[] words = stack.read(start, Math.min(top, start + CHUNK_BYTES));
            for (int i = 0; i < words.length; i++) {
                if (words[i] != 0 && words[i] != COLOURED_WORD) {
                    return start + (long) i * Long.BYTES;
                }
            }
        }
        return top;
    }

    /** Whether nothing can have been written below the paint, given its lowest mark. */
    boolean contains(long mark) {
        return mark >= bottom + EDGE_BYTES;
    }

    /**
     * Follows the marks on below the paint, down to {@code floor} at most. The stack is zero there, which
     * hides any probe that wrote a zero, so the result is only a good guess.
     */
    long lowestMarkBeyond(ThreadStack stack, long floor) {
        long lowest = lowestMark(stack);
        for (long to = bottom; to > floor && lowest - to < LONGEST_GAP_BYTES; to -= CHUNK_BYTES) {
            long mark = stack.firstOtherThan(0, Math.max(floor, to - CHUNK_BYTES), to);
            if (mark < to) {
                lowest = mark;
            }
        }
        return lowest;
    }
}
