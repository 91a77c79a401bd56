package dev.stackmark.reports.internal.stack;

/** How much a figure may move: little if replays confirmed it, more if it comes from a single run. */
public record Tolerance(Allowance replayed, Allowance observed) {
    /** A class is loaded, on top of the stack, by whichever test comes to it first. */
    private static final long CLASS_LOADING_BYTES = 48 * 1024;

    /** A native thread's mark moves with the lazy binding of symbols and with signals. */
    private static final long NATIVE_NOISE_BYTES = 8 * 1024;

    /** The allowance for replayed figures, and the same with a wider floor for the others. */
    public static Tolerance around(Allowance replayed, NamedSweep sweep) {
        long floor = sweep.isNative() ? NATIVE_NOISE_BYTES : CLASS_LOADING_BYTES;
        return new Tolerance(replayed, new Allowance(Math.max(floor, replayed.bytes()), replayed.percent()));
    }

    Allowance of(Shift shift) {
        return shift.observed() ? observed : replayed;
    }

    /** Completes "more than ...", for the kinds of figure that this sweep has. */
    public String describe(NamedSweep sweep) {
        if (sweep.isObserved()) {
            return observed.toString();
        }
        boolean both = !observed.equals(replayed)
                && sweep.measured().anyMatch(test -> sweep.isObserved(test) || test.worstBytes() > test.peakBytes());
        return replayed + (both ? " (a first run, another thread, set-up or an observed test: " + observed + ")" : "");
    }
}
