package dev.stackmark.drivers.internal.trial;

/**
 * How one test is to be run in one pass.
 *
 * @param bytes the budget; for a measurement, the need that is expected, or 0
 */
public record Trial(Kind kind, long bytes) {
    /** Leave the test out. */
    public static final Trial OMIT = new Trial(Kind.OMIT, 0);
    /** Run the test only for what it leaves behind for later ones. */
    public static final Trial AMPLE = new Trial(Kind.AMPLE, 0);

    /** The ways to run a test. */
    public enum Kind {
        OMIT,
        AMPLE,
        /** Under the ceiling, reading its need if the subject can. */
        MEASURE,
        BUDGET,
        /** On a budget, keeping the trace of its overflow. */
        TRACED_BUDGET
    }

    public static Trial measure(long expectedBytes) {
        return new Trial(Kind.MEASURE, expectedBytes);
    }

    public static Trial budget(long bytes) {
        return new Trial(Kind.BUDGET, bytes);
    }

    public boolean isOnBudget() {
        return kind == Kind.BUDGET || kind == Kind.TRACED_BUDGET;
    }

    /** This trial, keeping a trace if it is on a budget. */
    public Trial traced() {
        return isOnBudget() ? new Trial(Kind.TRACED_BUDGET, bytes) : this;
    }
}
