package dev.stackmark.drivers.internal.trial;

/**
 * How one test is to be run in one pass.
 *
 * @param bytes the budget; for a measurement, the need that is expected, or 0
 * @param keepsTrace whether the frames of an overflow are wanted
 */
public record Trial(Kind kind, long bytes, boolean keepsTrace) {
    /** Leave the test out. */
    public static final Trial OMIT = new Trial(Kind.OMIT, 0, false);

    /** Run the test only for what it leaves behind for later ones. */
    public static final Trial AMPLE = new Trial(Kind.AMPLE, 0, false);

    /** The ways to run a test. All but the first two read its need, if the subject can. */
    public enum Kind {
        OMIT,
        AMPLE,
        /** Under the ceiling. */
        MEASURE,
        BUDGET,
        /** On a budget that is known to be too small. */
        STARVATION
    }

    public static Trial measure(long expectedBytes) {
        return new Trial(Kind.MEASURE, expectedBytes, false);
    }

    public static Trial budget(long bytes) {
        return new Trial(Kind.BUDGET, bytes, false);
    }

    public static Trial starvation(long bytes) {
        return new Trial(Kind.STARVATION, bytes, false);
    }

    public boolean isOnBudget() {
        return kind == Kind.BUDGET || kind == Kind.STARVATION;
    }

    public boolean starves() {
        return kind == Kind.STARVATION;
    }

    /** This trial, keeping a trace if it is on a budget. */
    public Trial traced() {
        return new Trial(kind, bytes, isOnBudget());
    }
}
