package dev.stackmark.drivers.budget;

import dev.stackmark.drivers.budget.DepthLimit.Bound;
import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.StackMeter;

/** Finds the deepest level that fits a budget, by real overflows. It doubles the depth, and then bisects. */
final class DepthSearch {
    /** No recursion takes less for a level, even with two levels compiled into one frame. */
    private static final long LEAST_LEVEL_BYTES = 8;

    private final StackMeter meter = StackMeter.open();
    private final Recursion code;
    private final long budget;
    private final int mostLevels;
    private int fitting;
    private int failing;
    private Bound bound = Bound.NONE;

    DepthSearch(long threadBytes, Recursion code) {
        this.code = code;
        this.budget = threadBytes - meter.overheadBytes();
        if (budget <= 0) {
            throw new IllegalArgumentException("a thread of " + threadBytes
                    + " bytes has no room for code: this JVM keeps " + meter.overheadBytes() + " of them");
        }
        this.mostLevels = (int) Math.min(Integer.MAX_VALUE / 2, budget / LEAST_LEVEL_BYTES + 1);
    }

    DepthLimit run() {
        long shallowest = need(1); // Loads the classes, and passes on the failure of code that never works.
        while (failing == 0 && fitting < mostLevels) {
            attempt(Math.min(mostLevels, Math.max(1, 2 * fitting)));
        }
        while (failing - fitting > 1) {
            attempt(fitting + (failing - fitting) / 2);
        }
        return new DepthLimit(bytesPerLevel(shallowest), fitting, bound, framesAreFixed());
    }

    private void attempt(int depth) {
        Outcome outcome = meter.run(budget, () -> code.run(depth));
        if (outcome.overflowed() || outcome.thrown() != null) {
            failing = depth;
            bound = outcome.overflowed() ? Bound.STACK : Bound.CODE;
        } else {
            fitting = depth;
        }
    }

    private long bytesPerLevel(long shallowest) {
        if (fitting < 2) {
            return bound == Bound.CODE ? 0 : Math.max(0, need(2) - shallowest);
        }
        int half = fitting / 2;
        return Math.max(0, Math.round((double) (need(fitting) - need(half)) / (fitting - half)));
    }

    private long need(int depth) {
        Measurement warm = Needs.warm(() -> code.run(depth), Math.max(StackMeter.DEFAULT_CEILING_BYTES, 2 * budget));
        StackUse.rethrow(warm.outcome());
        return warm.peakBytes();
    }

    private static boolean framesAreFixed() {
        return !System.getProperty("java.vm.info", "mixed mode").contains("mixed mode");
    }
}
