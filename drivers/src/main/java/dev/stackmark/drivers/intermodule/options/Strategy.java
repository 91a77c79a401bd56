package dev.stackmark.drivers.intermodule.options;

import java.util.OptionalLong;

/** How the size on which a test overflows is found. Both ways give the same figures. */
public sealed interface Strategy {
    /** Reads the need in one run, and confirms it with two replays. */
    record Predict() implements Strategy {}

    /**
     * Shrinks the stack step by step until the test overflows.
     *
     * @param startKb absent to start a little above each test's need
     */
    record Linear(OptionalLong startKb, long stepKb) implements Strategy {}
}
