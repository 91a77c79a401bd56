package dev.stackmark.drivers.budget;

import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import java.lang.reflect.UndeclaredThrowableException;

/**
 * Measures and limits stack from inside any test. The code keeps the calling thread unless it needs more stack than that
 * has; then another stands in, with the caller's thread-local values. What the code throws comes out here, a checked
 * exception inside an {@link UndeclaredThrowableException}.
 */
public final class StackUse {
    private StackUse() {}

    /**
     * The bytes of stack that {@code code} needs once its classes are loaded. It runs at least twice. The figure is
     * repeatable only under {@code -Xint}: compiled frames have other sizes.
     *
     * @throws StackOverflowError if it needs more than {@link StackMeter#DEFAULT_CEILING_BYTES}
     */
    public static long measure(Task code) {
        Measurement warm = Needs.warm(code, StackMeter.DEFAULT_CEILING_BYTES);
        rethrow(warm.outcome());
        return warm.peakBytes();
    }

    /**
     * Runs {@code code} once, with exactly {@code bytes} of stack. A first run also loads classes, which takes tens of
     * KiB, and a class whose initializer overflows stays broken; so warm the code up before giving it a small budget.
     *
     * @throws StackOverflowError if it needs more, even if it catches its own error
     */
    public static void runOnBudget(long bytes, Task code) {
        rethrow(StackMeter.open().run(bytes, code));
    }

    /**
     * How deep {@code code} can go as the only work of a thread of {@code threadBytes}, the size that {@code -Xss} gives.
     * It runs a few dozen times, at up to twice the depth that fits, and some of those runs overflow. An exception at a
     * depth above 1 is taken for the code's own limit.
     */
    public static DepthLimit depthLimit(long threadBytes, Recursion code) {
        return new DepthSearch(threadBytes, code).run();
    }

    static void rethrow(Outcome outcome) {
        if (outcome.overflowed()) {
            throw outcome.overflow().orElseGet(() -> new StackOverflowError("the code caught its overflow"));
        }
        Throwable thrown = outcome.thrown();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw new UndeclaredThrowableException(thrown);
        }
    }
}
