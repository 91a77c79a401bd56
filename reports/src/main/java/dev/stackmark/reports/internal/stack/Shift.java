package dev.stackmark.reports.internal.stack;

/** One figure of a test in two sweeps. */
public record Shift(Need need, long before, long after, Footing footing) {
    /** How firm the two figures are, which decides how far they may differ. */
    public enum Footing {
        REPLAYED,
        /** A side comes from a single run, which may have loaded classes. */
        OBSERVED,
        /** The same, but frames had steady sizes, and the trace shows that a recursion went deepest. */
        RECURSIVE
    }

    public boolean observed() {
        return footing != Footing.REPLAYED;
    }

    public long growth() {
        return after - before;
    }
}
