package dev.stackmark.recorder;

/**
 * The stack that a {@link Task} needed.
 *
 * @param peakBytes the smallest budget on which it passes, a multiple of 16; meaningless if the outcome is an overflow
 * @param exact false if it ran past the paint; measuring again with this peak as the expectation makes it exact
 * @param outcome how the run ended
 */
public record Measurement(long peakBytes, boolean exact, Outcome outcome) {

    /** The largest whole number of KiB on which the task overflows. */
    public long crashKb() {
        return crashKb(peakBytes);
    }

    /** The largest whole number of KiB that is less than {@code peakBytes}. */
    public static long crashKb(long peakBytes) {
        return Math.max(0, peakBytes - 1) / Budgets.KIB;
    }
}
