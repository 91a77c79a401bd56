package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import java.util.Optional;

/**
 * Reads a test's need, then confirms it: the test must pass on exactly that, and overflow on one step less. If the replays
 * disagree it gets one more chance, by a new reading or else by bisection, and must then be confirmed twice. Subjects that
 * give no reading are bisected from the start.
 */
final class PredictingSearch implements Search {
    private static final int MOST_READINGS = 8;

    /** A need that moves by less, as with the order of a hash table or whether a thread had to wait, is still of use. */
    private static final long WANDERING_BYTES = 1024;

    private static final String CHANGES = "its need changes from run to run";

    private enum Step {
        READ,
        BISECT,
        FIT,
        STARVE
    }

    private final Session session;
    private final Bisection bisection;
    private final long ceilingBytes;
    private final Readings readings;
    private Step step;
    private long needBytes;
    private int inexactReadings;
    private boolean doubted;
    private int confirmationsLeft = 1;

    PredictingSearch(Readings readings, Session session, long ceilingBytes) {
        this.session = session;
        bisection = new Bisection(session.resolutionBytes(), ceilingBytes);
        this.ceilingBytes = ceilingBytes;
        this.readings = readings;
        needBytes = readings.first().peakBytes();
        step = needBytes == 0 ? Step.BISECT : Step.READ;
    }

    /** Starts at the confirmation of a need that was found in another way. */
    PredictingSearch confirming(long bytes) {
        needBytes = bytes;
        step = Step.FIT;
        return this;
    }

    @Override
    public Trial next() {
        return switch (step) {
            case READ -> Trial.measure(needBytes);
            case BISECT -> Trial.budget(bisection.nextBudget());
            case FIT -> Trial.budget(needBytes);
            case STARVE -> Trial.budget(Math.max(0, needBytes - session.resolutionBytes()));
        };
    }

    @Override
    public boolean expects(Observation seen) {
        return switch (step) {
            case READ, FIT -> seen.fitted();
            case BISECT -> seen.fitted() || seen.overflowed();
            case STARVE -> seen.overflowed();
        };
    }

    @Override
    public Optional<Finding> accept(Observation seen) {
        if (!expects(seen)) {
            return reconsider(seen);
        }
        switch (step) {
            case READ -> read(seen);
            case BISECT -> bisect(seen);
            case FIT -> step = Step.STARVE;
            case STARVE -> {
                if (--confirmationsLeft == 0) {
                    return Optional.of(Finding.measured(needBytes, readings, seen));
                }
                step = Step.FIT;
            }
        }
        return Optional.empty();
    }

    private void read(Observation seen) {
        readings.add(seen);
        boolean refuted = doubted && seen.peakBytes() == needBytes;
        needBytes = seen.peakBytes();
        if (refuted || needBytes == 0) {
            step = Step.BISECT;
        } else if (seen.exact() || ++inexactReadings == MOST_READINGS) {
            step = Step.FIT;
        }
    }

    private void bisect(Observation seen) {
        bisection.accept(seen.overflowed());
        if (bisection.isDone()) {
            needBytes = bisection.need();
            step = Step.FIT;
        }
    }

    private Optional<Finding> reconsider(Observation seen) {
        if (step == Step.READ && seen.overflowed()) {
            return Optional.of(Finding.unbounded(ceilingBytes));
        }
        if (!seen.fitted() && !seen.overflowed()) {
            return Optional.of(Search.unrepeatable(seen, readings, session));
        }
        if (doubted || bisection.isDone()) {
            long readBytes = readings.warmBytes();
            boolean slight =
                    readings.spreadBytes() < WANDERING_BYTES && Math.abs(needBytes - readBytes) < WANDERING_BYTES;
            return Optional.of(
                    readBytes > 0 && (slight || session.readsWholeRuns())
                            ? Finding.observed(
                                    Math.max(readBytes, slight ? needBytes : 0),
                                    readings,
                                    CHANGES + "; this is the most that was seen")
                            : Finding.unmeasured(Status.UNSTABLE, CHANGES).after(readings));
        }
        doubted = true;
        confirmationsLeft = 2;
        step = Step.READ;
        return Optional.empty();
    }
}
