package dev.stackmark.recorder;

import org.jspecify.annotations.Nullable;

/** The bytes that each kind of ballast frame takes. */
record FrameSizes(long wide, long odd, long plain) {
    /** Enough for every mix of odd and plain frames, so that any multiple of the grain can be made. */
    private static final long FINE_BYTES = 2048;

    FrameSizes {
        if (plain <= 0 || odd < plain || wide <= odd) {
            throw new UnsupportedOperationException("implausible frames of " + wide + ", " + odd + " and " + plain);
        }
    }

    /** The shortest descent, which has one frame of each kind. */
    long shortest() {
        return wide + odd + plain;
    }

    /** The descent that goes {@code bytes} further down than the shortest one, or as near to that as frames allow. */
    Descent descent(long bytes, @Nullable Task code) {
        long wides = Math.max(0, bytes - FINE_BYTES) / wide;
        long rest = bytes - wides * wide;
        long odds = 0;
        for (long count = 1; count * odd <= rest; count++) {
            if ((rest - count * odd) % plain < (rest - odds * odd) % plain) {
                odds = count;
            }
        }
        return new Descent(Math.toIntExact(wides), (int) odds, (int) ((rest - odds * odd) / plain), code);
    }
}
