package dev.stackmark.drivers.internal.trial;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.List;

/**
 * What one run of a test showed.
 *
 * @param status {@code OK} if the test passed; else {@code FAILED}, {@code SKIPPED}, {@code TIMEOUT} or {@code CRASHED}
 * @param reason why it did not pass; for a test that passed, a caveat or nothing
 * @param overflowed whether it ran out of stack, even if it then caught the error and passed
 * @param peakBytes its need, or 0 if none was read
 * @param exact whether that need can be relied on; if not, it is the need to expect next time
 * @param outerBytes the stack above it in a usual run, beyond what all tests of its file have
 * @param trace the frames of the overflow, innermost first, if the trial asked for them
 */
public record Observation(
        String test,
        Status status,
        String reason,
        boolean overflowed,
        long peakBytes,
        boolean exact,
        long outerBytes,
        List<String> trace,
        Aside aside) {

    /** A run in which no other thread was measured. */
    public Observation(
            String test,
            Status status,
            String reason,
            boolean overflowed,
            long peakBytes,
            boolean exact,
            long outerBytes,
            List<String> trace) {
        this(test, status, reason, overflowed, peakBytes, exact, outerBytes, trace, Aside.NONE);
    }
    /** A run from which no need and no trace were read. */
    public static Observation of(String test, Status status, String reason, boolean overflowed) {
        return new Observation(test, status, reason, overflowed, 0, true, 0, List.of());
    }

    /** Whether the test passed within the stack it had. */
    public boolean fitted() {
        return status == Status.OK && !overflowed;
    }

    public boolean isOutsideTests() {
        return test.equals(TestUsage.WHOLE_FILE);
    }

    /** Whether this is no test, but all that a survey's pass did between its tests. */
    public boolean isSetUp() {
        return test.equals(TestUsage.SET_UP);
    }

    /** Whether the run never came to an end, so that the rest of the pass is missing. */
    public boolean isFatal() {
        return status == Status.TIMEOUT || status == Status.CRASHED;
    }
}
