package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.Strategy;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Measurement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks the stack until the test overflows, as the 2002 driver did. A start that is too small is doubled, and a step
 * of several KiB is gone over again one at a time. A reading supplies the bytes within the last KiB, which two
 * more replays confirm.
 */
final class LinearSearch implements Search {
    private static final long START_MARGIN_KB = 8;
    private static final long BLIND_START_KB = 64;
    private static final long NONE = -1;

    private final Strategy.Linear strategy;
    private final long ceilingBytes;
    private final Readings readings;
    private final Session session;
    private @Nullable Search confirmation;
    private long readingBytes;
    private long sizeKb = NONE;
    private long fitsKb = NONE;
    private long stepKb;

    LinearSearch(Readings readings, Strategy.Linear strategy, Session session, long ceilingBytes) {
        this.strategy = strategy;
        this.ceilingBytes = ceilingBytes;
        this.readings = readings;
        this.session = session;
        readingBytes = readings.first().peakBytes();
        stepKb = strategy.stepKb();
    }

    @Override
    public Trial next() {
        if (confirmation != null) {
            return confirmation.next();
        }
        return sizeKb == NONE ? Trial.measure(readingBytes) : Trial.budget(sizeKb * 1024);
    }

    @Override
    public boolean expects(Observation seen) {
        if (confirmation != null) {
            return confirmation.expects(seen);
        }
        if (sizeKb == NONE) {
            return seen.fitted();
        }
        if (readingBytes == 0) {
            return seen.fitted() || seen.overflowed();
        }
        return sizeKb * 1024 < readingBytes ? seen.overflowed() : seen.fitted();
    }

    @Override
    public Optional<Finding> accept(Observation seen) {
        if (confirmation != null) {
            return confirmation.accept(seen);
        }
        if (seen.overflowed()) {
            return overflowed();
        }
        if (!seen.fitted()) {
            return Optional.of(Search.unrepeatable(seen, readings, session));
        }
        if (sizeKb == 0) {
            return Optional.of(Finding.unmeasured(Status.UNSTABLE, "it passes with no stack at all"));
        }
        if (sizeKb == NONE) {
            start(seen);
        } else {
            fitsKb = sizeKb;
            sizeKb = Math.max(0, sizeKb - stepKb);
        }
        return Optional.empty();
    }

    private void start(Observation seen) {
        readings.add(seen);
        boolean settled = seen.exact() || seen.peakBytes() <= readingBytes;
        readingBytes = seen.peakBytes();
        if (settled) {
            long usual = readingBytes == 0 ? BLIND_START_KB : Measurement.crashKb(readingBytes) + START_MARGIN_KB;
            sizeKb = Math.min(strategy.startKb().orElse(usual), ceilingBytes / 1024);
        }
    }

    private Optional<Finding> overflowed() {
        if (sizeKb == NONE || sizeKb == ceilingBytes / 1024) {
            return Optional.of(Finding.unbounded(ceilingBytes));
        }
        if (fitsKb == sizeKb + 1) {
            boolean readingAgrees = readingBytes > 0 && Measurement.crashKb(readingBytes) == sizeKb;
            var exact = new PredictingSearch(readings, session, ceilingBytes);
            confirmation = readingAgrees ? exact.confirming(readingBytes) : exact;
        } else if (fitsKb == NONE) {
            sizeKb = Math.min(2 * sizeKb, ceilingBytes / 1024);
        } else {
            stepKb = 1;
            sizeKb = fitsKb - 1;
        }
        return Optional.empty();
    }
}
