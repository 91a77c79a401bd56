package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;

/**
 * Measures the stack that code needs, and runs code on a budget. A task passes on a budget of its {@link
 * Measurement#peakBytes() peak} and overflows on any less.
 *
 * <p>A task runs on the calling thread if that has room for the budget, or for the ceiling when it is measured; see {@link
 * #inPlaceBytes()}. Otherwise a fresh thread stands in, which borrows the caller's name and thread-local values.
 *
 * <p>Figures are repeatable once the task's classes are loaded, in a JVM whose {@link ExecutionMode} is pinned. A meter
 * may be shared between threads.
 */
public sealed interface StackMeter permits PaintingMeter, CountingMeter {
    long DEFAULT_CEILING_BYTES = 16L << 20;

    /** The best meter that works on this JVM, with the default ceiling. */
    static StackMeter open() {
        return open(DEFAULT_CEILING_BYTES);
    }

    /**
     * The best meter that works on this JVM: it paints if that passes a self-test, and counts frames otherwise or if the
     * system property {@code stackmark.countFrames} is true. A fallback that was not asked for is announced once, on
     * standard error.
     *
     * @param ceilingBytes the most stack that a task is given while it is measured
     */
    static StackMeter open(long ceilingBytes) {
        if (ceilingBytes <= 0) {
            throw new IllegalArgumentException("the ceiling must be positive, not " + ceilingBytes);
        }
        if (Boolean.getBoolean("stackmark.countFrames")) {
            return new CountingMeter(ceilingBytes);
        }
        return PaintingMeter.selfTested(ceilingBytes).orElseGet(() -> CountingMeter.asFallback(ceilingBytes));
    }

    /** Runs {@code code} once with exactly {@code budgetBytes} of stack left. Whatever it throws is in the outcome. */
    Outcome run(long budgetBytes, Task code);

    /** As {@link #run}, and reads how much of the budget it needed. That is 0 on a meter that does not paint. */
    default Measurement measureOn(long budgetBytes, Task code) {
        return new Measurement(0, true, run(budgetBytes, code));
    }

    /**
     * Finds the stack that {@code code} needs. See {@link Technique} for how often it runs.
     *
     * @param expectedBytes roughly the need, or 0 if that is unknown; it only decides how much stack is painted
     */
    Measurement measure(Task code, long expectedBytes);

    /** What a thread needs besides its task's peak: the JVM's guard and shadow zones, and the frames that start it. */
    long overheadBytes();

    /**
     * The stack that the calling thread has left, less a few hundred bytes for asking. The difference between two readings
     * is exact.
     */
    long remainingBytes();

    /**
     * The largest budget or ceiling with which a task keeps the calling thread. It is 0 on a virtual thread, and inside
     * another task.
     */
    long inPlaceBytes();

    /** Whether an overflow counts even if the task catches it. That takes the tables that HotSpot keeps for debuggers. */
    default boolean seesCaughtOverflows() {
        return ThreadStack.available();
    }

    Technique technique();
}
