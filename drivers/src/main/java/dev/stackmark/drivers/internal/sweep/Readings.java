package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Aside;
import dev.stackmark.drivers.internal.trial.Observation;

/** What the runs of one test under the ceiling have shown. */
final class Readings {
    private final Observation first;
    private Aside aside;
    private long leastLaterBytes = Long.MAX_VALUE;
    private long mostLaterBytes;

    Readings(Observation first) {
        this.first = first;
        aside = first.aside();
    }

    void add(Observation later) {
        aside = aside.worst(later.aside());
        mostLaterBytes = Math.max(mostLaterBytes, later.peakBytes());
        if (later.exact()) {
            leastLaterBytes = Math.min(leastLaterBytes, later.peakBytes());
        }
    }

    Observation first() {
        return first;
    }

    Aside aside() {
        return aside;
    }

    /** The largest need after the first run; that of the first if there was no other. */
    long warmBytes() {
        return mostLaterBytes > 0 ? mostLaterBytes : first.peakBytes();
    }

    /** How far the needs after the first run lie apart. */
    long spreadBytes() {
        return Math.max(0, mostLaterBytes - leastLaterBytes);
    }

    /** The most in any run, with the frames above the test, or on another thread that the advice sizes. */
    long mostBytes() {
        return Math.max(Math.max(first.peakBytes(), mostLaterBytes) + first.outerBytes(), aside.settableBytes());
    }
}
