package dev.stackmark.drivers.usage;

import java.util.List;
import java.util.Optional;

/**
 * One row of {@code stack.usage}. Both numbers are 0 unless the status is {@link Status#OK}.
 *
 * @param peakBytes the stack that the test needs, counted from its own entry
 * @param crashKb the largest whole number of KiB on which it overflows
 */
public record TestUsage(String file, String test, Status status, long peakBytes, long crashKb, Extras extras) {
    /** The test name of a row that stands for a fault outside any test. */
    public static final String WHOLE_FILE = "(file)";

    /** The test name of the row for what a class does outside its tests, before and after them. */
    public static final String SET_UP = "(set-up)";

    /** How the file name of a row starts that stands for a pool of threads, and not for a test. */
    public static final String THREADS = "(threads)";

    public TestUsage(String file, String test, Status status, long peakBytes, long crashKb) {
        this(file, test, status, peakBytes, crashKb, Extras.NONE);
    }

    /** A measured test, whose crash size follows from its need. */
    public static TestUsage measured(String file, String test, long peakBytes) {
        return new TestUsage(file, test, Status.OK, peakBytes, Math.max(0, peakBytes - 1) / 1024);
    }

    /** A test without figures. */
    public static TestUsage unmeasured(String file, String test, Status status) {
        return new TestUsage(file, test, status, 0, 0);
    }

    /** The measured test that needs most; of equals, the first. */
    public static Optional<TestUsage> deepest(List<TestUsage> tests) {
        return tests.stream()
                .filter(TestUsage::isOk)
                .reduce((first, later) -> later.peakBytes > first.peakBytes ? later : first);
    }

    public TestUsage with(Extras newExtras) {
        return new TestUsage(file, test, status, peakBytes, crashKb, newExtras);
    }

    /** The most that it needed in any run and on any thread. */
    public long worstBytes() {
        return Math.max(peakBytes, Math.max(extras.firstRunBytes(), extras.otherThreadBytes()));
    }

    public TestId id() {
        return new TestId(file, test);
    }

    public boolean isOk() {
        return status == Status.OK;
    }
}
