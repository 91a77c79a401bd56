package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import java.util.Optional;

/** The last word on one test. */
record Finding(Status status, long peakBytes, long outerBytes, String reason, Optional<FoldedTrace> trace) {
    /** A confirmed need, with the caveat of its first run and the trace of one that overflowed. */
    static Finding measured(long peakBytes, Observation first, Observation overflow) {
        Optional<FoldedTrace> trace =
                overflow.trace().isEmpty() ? Optional.empty() : Optional.of(FoldedTrace.fold(overflow.trace()));
        return new Finding(Status.OK, peakBytes, first.outerBytes(), first.reason(), trace);
    }

    static Finding unmeasured(Status status, String reason) {
        return new Finding(status, 0, 0, reason, Optional.empty());
    }

    static Finding unbounded(long ceilingBytes) {
        return unmeasured(
                Status.UNBOUNDED,
                "it overflows the ceiling of " + ceilingBytes / 1024 + " KiB, or eats whatever stack it is given");
    }

    /** A test that passed at first, and then did this. */
    static Finding unstable(Observation later) {
        String what = later.overflowed() ? "overflowed" : later.status().label();
        String reason = later.reason().isEmpty() || later.overflowed() ? "" : ": " + later.reason();
        return unmeasured(Status.UNSTABLE, "it passed at first, but not in a replay (" + what + ")" + reason);
    }
}
