package dev.stackmark.recorder;

/**
 * Budgets and needs are multiples of 16 bytes. Compiled and native frames are aligned to that, so a task entered 8 bytes
 * off would need a different amount.
 */
final class Budgets {
    static final long STEP = 16;
    static final long KIB = 1024;

    /** Lets a caller ask for room in one method and use it a few calls further down. */
    private static final long LEEWAY_BYTES = 16 * KIB;

    private Budgets() {}

    /** The part of {@code budgetBytes} that a task can use. */
    static long usable(long budgetBytes) {
        if (budgetBytes < 0) {
            throw new IllegalArgumentException("a budget cannot be negative: " + budgetBytes);
        }
        return roundDown(budgetBytes, STEP);
    }

    /** What a caller is promised of the room that it has now. */
    static long offered(long roomBytes) {
        return Math.max(0, roundDown(roomBytes - LEEWAY_BYTES, KIB));
    }

    static long roundDown(long bytes, long step) {
        return bytes - Math.floorMod(bytes, step);
    }

    static long roundUp(long bytes, long step) {
        return roundDown(bytes + step - 1, step);
    }
}
