package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import java.util.Optional;

/** Reads a test's need a few times, and keeps the most. Under the JIT, frames change too much for a replay to confirm it. */
final class ReadingSearch implements Search {
    /** After the survey. By then the methods of a deep recursion have met the compiler that makes the largest frames. */
    private static final int RUNS = 2;

    private final Readings readings;
    private final long ceilingBytes;
    private int runs;

    ReadingSearch(Readings readings, long ceilingBytes) {
        this.readings = readings;
        this.ceilingBytes = ceilingBytes;
    }

    @Override
    public Trial next() {
        // Compiled frames may be larger, and their probes often write zeros, which only paint shows.
        return Trial.measure(2 * Math.max(readings.first().peakBytes(), readings.warmBytes()));
    }

    @Override
    public boolean expects(Observation seen) {
        return true;
    }

    @Override
    public Optional<Finding> accept(Observation seen) {
        if (seen.overflowed()) {
            return Optional.of(Finding.unbounded(ceilingBytes));
        }
        if (seen.fitted()) {
            readings.add(seen);
        }
        return ++runs < RUNS && seen.fitted()
                ? Optional.empty()
                : Optional.of(Finding.observed(readings.warmBytes(), readings, ""));
    }
}
