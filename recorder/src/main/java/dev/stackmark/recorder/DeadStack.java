package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;

/**
 * Zeroes what earlier calls have left below the stack pointer. A used stack then reads like a new one, both to a meter that
 * follows a task beyond its paint and to an agent that looks for the thread's high-water mark.
 */
final class DeadStack {
    private static final long STRIDE_BYTES = 64 * 1024;

    /** Frames and probes leave a word in every page that they pass. */
    private static final long SAMPLE_BYTES = 8 * 1024;

    private DeadStack() {}

    /** Zeroes all that is dead. It is known to be used as far down as {@code used}. */
    static void wipe(ThreadStack stack, Geometry geometry, long used) {
        long top = stack.deadTop();
        stack.fill(lowestUsed(stack, geometry, Math.min(used, top), geometry.limit(stack)), top, (byte) 0);
        stack.probeAfresh();
    }

    /** Zeroes the stack from {@code top} down, as far as it shows signs of use, and to {@code limit} at most. */
    static void wipeBelow(ThreadStack stack, Geometry geometry, long top, long limit) {
        stack.fill(lowestUsed(stack, geometry, top, limit), top, (byte) 0);
    }

    private static long lowestUsed(ThreadStack stack, Geometry geometry, long start, long limit) {
        long clean = start;
        while (clean - SAMPLE_BYTES > limit && stack.firstOtherThan(0, clean - SAMPLE_BYTES, clean) < clean) {
            clean -= STRIDE_BYTES;
        }
        // Compiled code leaves a gap between its last frame and its probes.
        return Math.max(limit, Budgets.roundDown(clean - geometry.shadow() - SAMPLE_BYTES, Budgets.STEP));
    }
}
