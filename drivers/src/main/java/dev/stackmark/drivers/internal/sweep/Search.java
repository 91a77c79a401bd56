package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import java.util.Optional;

/** The search for one test's need. The searches of a file all take their next step in the same pass. */
interface Search {
    Trial next();

    /** Whether a run of {@link #next()} agrees with what is known. If not, it is believed only if it was undisturbed. */
    boolean expects(Observation seen);

    /** Takes a step; the finding is present when the search is over. */
    Optional<Finding> accept(Observation seen);

    /** For a test that passed at first, and did something else than overflow in a later run. */
    static Finding unrepeatable(Observation later, Readings readings, Session session) {
        long firstBytes = readings.first().peakBytes();
        if (firstBytes == 0 || !(session.repeatsMayFail() || session.readsWholeRuns())) {
            return Finding.unstable(later).after(readings);
        }
        return Finding.observed(
                readings.warmBytes(), readings, "it does not pass when it is repeated, so its figure is not confirmed");
    }
}
