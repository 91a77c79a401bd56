package dev.stackmark.reports.internal.stack;

/**
 * One figure of a test in two sweeps.
 *
 * @param observed whether either side comes from a single run, which may have loaded classes
 */
public record Shift(Need need, long before, long after, boolean observed) {
    public long growth() {
        return after - before;
    }

    public boolean grewPast(Tolerance tolerance) {
        return tolerance.of(this).isExceeded(before, growth());
    }

    public boolean shrankPast(Tolerance tolerance) {
        return tolerance.of(this).isExceeded(before, -growth());
    }
}
