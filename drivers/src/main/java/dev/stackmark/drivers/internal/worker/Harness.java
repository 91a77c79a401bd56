package dev.stackmark.drivers.internal.worker;

import dev.stackmark.recorder.StackMeter;

/**
 * Runs one file of tests inside a worker, as often as it is asked to. An implementation has a public constructor that
 * takes a {@code List<String>} of arguments.
 */
public interface Harness {
    /**
     * The stack that the harness itself spends.
     *
     * @param entryBytes between a task given to {@link TestRun#run} and the test's own code; it is not counted
     * @param outerBytes between the start of a thread and the test's own code when the file is run in the usual way
     */
    record Calibration(long entryBytes, long outerBytes) {}

    /** Called once, before the first pass. */
    Calibration calibrate(StackMeter meter) throws Exception;

    /**
     * Runs the file's tests in order, one at a time, and tells the probe of each. The message of an exception becomes
     * the reason why the current test crashed or, between tests, why the file failed.
     */
    void runFile(Probe probe) throws Exception;
}
