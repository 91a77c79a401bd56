package dev.stackmark.drivers.internal.worker;

import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.internal.trial.Observation;

/** What a worker tells the sweep. Each is sent at once, so that the sweep knows where a worker was when it died. */
public sealed interface Event {
    /** The worker is calibrated and waits for a plan. */
    record Ready(Conditions conditions) implements Event {}

    /** A test is about to run. */
    record Began(String test) implements Event {}

    /** The current test has overflowed. */
    record Overflowed() implements Event {}

    /** The current test is over. */
    record Ended(Observation observation) implements Event {}

    /** The pass is over; the problem is empty unless the harness gave up. */
    record Finished(String problem) implements Event {}
}
