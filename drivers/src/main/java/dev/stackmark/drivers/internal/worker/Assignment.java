package dev.stackmark.drivers.internal.worker;

import java.util.List;

/**
 * What a worker is told before the passes over a file.
 *
 * @param harnessClass the name of a {@link Harness}
 * @param arguments for its constructor
 * @param ceilingBytes 0 to measure nothing, and run the tests on the JVM's own main thread
 * @param otherThreads whether it has the agent, and is to measure other threads
 */
public record Assignment(String harnessClass, List<String> arguments, long ceilingBytes, boolean otherThreads) {
    public boolean isPlain() {
        return ceilingBytes == 0;
    }
}
