package dev.stackmark.drivers.budget;

import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.Technique;
import java.util.Locale;
import java.util.Optional;

/** Holds one test to its budget. Its first run has an ample stack, since an overflow could break a class for good. */
final class BudgetCheck {
    /** The most that class loading is taken to add. Beyond it the first run decides, before the JIT shrinks frames. */
    private static final long LOADING_BYTES = 64 * 1024;

    private final long budget;
    private final long ceiling;
    private final StackMeter meter;
    private final Task again;

    /** {@code again} repeats the test's body, which Jupiter itself runs only once. */
    BudgetCheck(int kb, Task again) {
        this.budget = kb * 1024L;
        this.ceiling = Math.max(StackMeter.DEFAULT_CEILING_BYTES, 2 * budget);
        this.meter = StackMeter.open(ceiling);
        this.again = again;
    }

    void run(Task test) throws Throwable {
        boolean painting = meter.technique() == Technique.PAINTING;
        Measurement first = painting
                ? meter.measure(test, budget + LOADING_BYTES)
                : new Measurement(ceiling, false, meter.run(ceiling, test));
        if (first.outcome().overflowed()) {
            throw failure(
                    String.format(Locale.ROOT, "more than %,d KiB", ceiling / 1024),
                    first.outcome().overflow());
        }
        if (first.outcome().thrown() != null) {
            throw first.outcome().thrown();
        }
        long need = first.peakBytes();
        if (!painting || (need > budget && need <= budget + LOADING_BYTES)) {
            Measurement warm = meter.measure(again, budget + LOADING_BYTES);
            if (warm.outcome().thrown() != null) {
                throw unrepeatable(warm.outcome());
            }
            need = warm.peakBytes();
        }
        if (need > budget) {
            throw failure(String.format(Locale.ROOT, "%,d KiB (%,d bytes)", (need + 1023) / 1024, need), overflow());
        }
    }

    /** The code may have been compiled by now, and so fit its budget. A smaller one shows the same recursion. */
    private Optional<StackOverflowError> overflow() {
        for (long bytes = budget; bytes >= 1024; bytes /= 2) {
            Outcome outcome = meter.run(bytes, again);
            if (outcome.overflowed() || outcome.thrown() != null) {
                return outcome.overflow();
            }
        }
        return Optional.empty();
    }

    private AssertionError failure(String need, Optional<StackOverflowError> overflow) {
        String trace = overflow.map(error -> "\n" + FoldedTrace.fold(FoldedTrace.ownFrames(error)))
                .orElse("");
        return new AssertionError(String.format(
                Locale.ROOT, "stack budget of %,d KiB exceeded: the test needs %s%s", budget / 1024, need, trace));
    }

    private AssertionError unrepeatable(Outcome second) {
        return new AssertionError(
                "the test may exceed its stack budget of " + budget / 1024
                        + " KiB, and it fails when its body is run again to tell that from class loading",
                second.thrown());
    }
}
