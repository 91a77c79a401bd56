package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;

/** A way to run a native test on a budget, and perhaps to read its need. */
interface Method {
    /** Its name in {@code stack.info}. */
    String label();

    long resolutionBytes();

    Observation run(String test, Trial trial);
}
