package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestUsage;

/** One test in two sweeps. */
public record Change(TestUsage before, TestUsage after) {

    public boolean isComparable() {
        return before.isOk() && after.isOk();
    }

    /** Whether it was measured before, and is not now. */
    public boolean isLost() {
        return before.isOk() && !after.isOk();
    }

    /** In bytes; 0 unless both sides were measured. */
    public long growth() {
        return isComparable() ? after.peakBytes() - before.peakBytes() : 0;
    }

    public boolean grewPast(Allowance allowance) {
        return allowance.isExceeded(before.peakBytes(), growth());
    }

    public boolean shrankPast(Allowance allowance) {
        return allowance.isExceeded(before.peakBytes(), -growth());
    }
}
