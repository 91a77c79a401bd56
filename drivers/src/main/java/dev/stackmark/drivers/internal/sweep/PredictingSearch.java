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
    private static final String MOST_SEEN = CHANGES + "; this is the most that was seen";

    private enum Step {
        READ,
        BISECT,
        FIT,
        STARVE,
        /** It failed when it was starved, though no overflow was seen. If it passes again, the stack was the cause. */
        RECOVER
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

    private boolean starvedInVain;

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
            case FIT, RECOVER -> Trial.budget(needBytes);
            case STARVE -> Trial.starvation(Math.max(0, needBytes - session.resolutionBytes()));
        };
    }

    @Override
    public boolean expects(Observation seen) {
        return switch (step) {
            case READ, FIT, RECOVER -> seen.fitted();
            case BISECT -> seen.fitted() || seen.overflowed();
            case STARVE -> seen.overflowed() || failedUnseen(seen) || isEased(seen);
        };
    }

    @Override
    public Optional<Finding> accept(Observation seen) {
        if (seen.fitted() && seen.peakBytes() > 0 && (step == Step.READ || session.readsOnBudgets())) {
            readings.add(seen);
        }
        if (!expects(seen)) {
            return reconsider(seen);
        }
        switch (step) {
            case READ -> read(seen);
            case BISECT -> bisect(seen);
            case FIT -> fit(seen);
            case STARVE -> {
                return starve(seen);
            }
            case RECOVER -> {
                return confirm(seen);
            }
        }
        return Optional.empty();
    }

    /** A need that has fallen far is not worth starving, as only chance or damage could make it overflow. */
    private void fit(Observation seen) {
        boolean fell =
                session.readsOnBudgets() && seen.peakBytes() > 0 && needBytes - seen.peakBytes() >= WANDERING_BYTES;
        if (fell && !doubted && !bisection.isDone()) {
            doubt();
        } else {
            step = Step.STARVE;
        }
    }

    private Optional<Finding> starve(Observation seen) {
        if (seen.overflowed()) {
            return confirm(seen);
        }
        if (failedUnseen(seen)) {
            step = Step.RECOVER;
        } else if (starvedInVain) {
            return Optional.of(Finding.observed(Math.max(needBytes, readings.warmBytes()), readings, MOST_SEEN));
        }
        starvedInVain = true;
        return Optional.empty();
    }

    private Optional<Finding> confirm(Observation seen) {
        step = Step.FIT;
        return --confirmationsLeft == 0 ? Optional.of(Finding.measured(needBytes, readings, seen)) : Optional.empty();
    }

    /** Java code can swallow an overflow in ways that leave no trace, and then fail for what it was kept from doing. */
    private boolean failedUnseen(Observation seen) {
        return seen.status() == Status.FAILED && cameNearItsLimit(seen);
    }

    /**
     * The overflows of other Java tests can empty a cache, and so ease a need a little. The figure from before them is that
     * of real runs, and must not give way to one that is easier to confirm.
     */
    private boolean isEased(Observation seen) {
        return seen.fitted() && cameNearItsLimit(seen);
    }

    private boolean cameNearItsLimit(Observation seen) {
        return session.repeatsMayFail() && seen.peakBytes() > 0 && needBytes - seen.peakBytes() < WANDERING_BYTES;
    }

    private void read(Observation seen) {
        // If the readings differ, it is the test that wanders and not the paint that errs.
        boolean wanders = session.readsOnBudgets() && readings.spreadBytes() > 0;
        boolean refuted = doubted && !wanders && seen.peakBytes() == needBytes;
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
                            ? Finding.observed(Math.max(readBytes, slight ? needBytes : 0), readings, MOST_SEEN)
                            : Finding.unmeasured(Status.UNSTABLE, CHANGES).after(readings));
        }
        doubt();
        return Optional.empty();
    }

    private void doubt() {
        doubted = true;
        confirmationsLeft = 2;
        step = Step.READ;
    }
}
