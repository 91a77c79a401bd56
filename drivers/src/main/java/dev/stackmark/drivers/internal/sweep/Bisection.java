package dev.stackmark.drivers.internal.sweep;

/** Narrows down the smallest budget that fits: it doubles until one does, then halves the gap. */
final class Bisection {
    private static final long FIRST_GUESS_BYTES = 16 * 1024;

    private final long resolutionBytes;
    private final long ceilingBytes;
    private long overflows;
    private long fits;

    Bisection(long resolutionBytes, long ceilingBytes) {
        this.resolutionBytes = resolutionBytes;
        this.ceilingBytes = ceilingBytes;
        fits = ceilingBytes;
    }

    long nextBudget() {
        long halfway = overflows + (fits - overflows) / resolutionBytes / 2 * resolutionBytes;
        return fits == ceilingBytes ? Math.min(halfway, Math.max(FIRST_GUESS_BYTES, 2 * overflows)) : halfway;
    }

    void accept(boolean overflowed) {
        if (overflowed) {
            overflows = nextBudget();
        } else {
            fits = nextBudget();
        }
    }

    boolean isDone() {
        return fits - overflows < 2 * resolutionBytes;
    }

    long need() {
        return fits;
    }
}
