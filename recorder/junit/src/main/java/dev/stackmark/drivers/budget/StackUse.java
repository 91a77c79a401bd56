package dev.stackmark.drivers.budget;

import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import java.lang.reflect.UndeclaredThrowableException;

/**
 * Measures and limits stack from inside any test. The code runs on a thread of its own, with the caller's thread-local
 * values. What it throws comes out here, a checked exception inside an {@link UndeclaredThrowableException}.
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
        StackMeter meter = StackMeter.open();
        Measurement first = meter.measure(code, 0);
        rethrow(first.outcome());
        Measurement warm = meter.measure(code, first.peakBytes());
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

    private static void rethrow(Outcome outcome) {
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
