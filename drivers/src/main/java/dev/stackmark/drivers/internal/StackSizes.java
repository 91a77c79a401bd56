package dev.stackmark.drivers.internal;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.TestId;

/** Turns a need into a size to ask for. */
public final class StackSizes {
    private static final long PAGE_KB = 4;
    private static final long STEP_KB = 64;

    private StackSizes() {}

    /**
     * The smallest stack in whole pages, and that with a margin of at least 64 KiB, in steps of 64 KiB.
     *
     * @param floorKb the least that the platform accepts
     */
    public static Advice advise(TestId deepest, long threadBytes, long marginBytes, long floorKb) {
        long smallestKb = Math.max(floorKb, roundUp(threadBytes, PAGE_KB * 1024) / 1024);
        return new Advice(smallestKb, roundUp(smallestKb + Math.max(STEP_KB, marginBytes / 1024), STEP_KB), deepest);
    }

    public static long roundUp(long number, long unit) {
        return (number + unit - 1) / unit * unit;
    }
}
