package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Measurement;
import java.util.Optional;

/**
 * Reads a test's need, then confirms it: the test must pass on {@code crash_kb} + 1 and overflow on {@code crash_kb}.
 * If the replays disagree it gets one more chance, by a new reading or else by bisection, and must then be confirmed
 * twice. Subjects that give no reading are bisected from the start.
 */
final class PredictingSearch implements Search {
    private static final int MOST_READINGS = 8;

    private enum Step {
        READ,
        BISECT,
        FIT,
        STARVE
    }

    private final Bisection bisection;
    private final long ceilingBytes;
    private final Observation first;
    private Step step;
    private long needBytes;
    private int readings;
    private boolean doubted;
    private int confirmationsLeft = 1;

    PredictingSearch(Observation first, long resolutionBytes, long ceilingBytes) {
        bisection = new Bisection(resolutionBytes, ceilingBytes);
        this.ceilingBytes = ceilingBytes;
        this.first = first;
        needBytes = first.peakBytes();
        step = needBytes == 0 ? Step.BISECT : Step.READ;
    }

    @Override
    public Trial next() {
        return switch (step) {
            case READ -> Trial.measure(needBytes);
            case BISECT -> Trial.budget(bisection.nextBudget());
            case FIT -> Trial.budget((crashKb() + 1) * 1024);
            case STARVE -> Trial.budget(crashKb() * 1024);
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
                    return Optional.of(Finding.measured(needBytes, first, seen));
                }
                step = Step.FIT;
            }
        }
        return Optional.empty();
    }

    private void read(Observation seen) {
        boolean refuted = doubted && seen.peakBytes() == needBytes;
        needBytes = seen.peakBytes();
        if (refuted || needBytes == 0) {
            step = Step.BISECT;
        } else if (seen.exact() || ++readings == MOST_READINGS) {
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
            return Optional.of(Finding.unstable(seen));
        }
        if (doubted || bisection.isDone()) {
            return Optional.of(Finding.unmeasured(Status.UNSTABLE, "its need changes from run to run"));
        }
        doubted = true;
        confirmationsLeft = 2;
        step = Step.READ;
        return Optional.empty();
    }

    private long crashKb() {
        return Measurement.crashKb(needBytes);
    }
}
