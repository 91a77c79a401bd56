package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Aside;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import java.util.List;
import java.util.Optional;

/**
 * The last word on one test.
 *
 * @param outerBytes the stack above it in a usual run, beyond what all tests of its file have
 * @param mostBytes the most that any of its runs needed, on any thread that the advice sizes, whatever its status
 */
record Finding(
        Status status,
        long peakBytes,
        Extras extras,
        long outerBytes,
        long mostBytes,
        String reason,
        Optional<FoldedTrace> trace) {
    /** A first run or another thread that needs only so much more may just be loading classes. */
    static final long CLASS_LOADING_BYTES = 64 * 1024;

    /** A confirmed need, with the caveat of its first run and the trace of one that overflowed. */
    static Finding measured(long peakBytes, Readings readings, Observation overflow) {
        return ok(peakBytes, readings, false, readings.first().reason(), overflow.trace());
    }

    /** A need that was read, and that no replay confirms. */
    static Finding observed(long peakBytes, Readings readings, String reason) {
        return ok(peakBytes, readings, true, reason.isEmpty() ? readings.first().reason() : reason, List.of());
    }

    private static Finding ok(long peakBytes, Readings readings, boolean observed, String reason, List<String> frames) {
        Aside aside = readings.aside();
        boolean elsewhere = aside.bytes() > peakBytes + CLASS_LOADING_BYTES
                && !aside.trace().isEmpty();
        return new Finding(
                Status.OK,
                peakBytes,
                new Extras(readings.first().peakBytes(), aside.bytes(), 0, observed),
                readings.first().outerBytes(),
                Math.max(readings.mostBytes(), peakBytes + readings.first().outerBytes()),
                reason,
                folded(elsewhere ? aside.trace() : frames));
    }

    static Finding unmeasured(Status status, String reason) {
        return new Finding(status, 0, Extras.NONE, 0, 0, reason, Optional.empty());
    }

    /** A test whose first run did not fit. */
    static Finding unfit(Observation first, long ceilingBytes) {
        String detail = first.trace().isEmpty() || first.reason().isEmpty() ? "" : ": " + first.reason();
        Finding plain = first.overflowed()
                ? unmeasured(Status.UNBOUNDED, unbounded(ceilingBytes).reason + detail)
                : unmeasured(first.status(), first.reason());
        return plain.withTrace(first.trace());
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

    /** The same with no figure of its own, but with the advice covering what was read. */
    Finding after(Readings readings) {
        return new Finding(status, peakBytes, extras, outerBytes, readings.mostBytes(), reason, trace);
    }

    Finding withTrace(List<String> frames) {
        return new Finding(
                status,
                peakBytes,
                extras,
                outerBytes,
                mostBytes,
                reason,
                folded(frames).or(() -> trace));
    }

    Finding withExtras(Extras newExtras) {
        return new Finding(status, peakBytes, newExtras, outerBytes, mostBytes, reason, trace);
    }

    Finding withLevel(long bytes) {
        return withExtras(extras.worst(new Extras(0, 0, bytes, false)));
    }

    Finding needingAtLeast(long bytes) {
        return new Finding(status, peakBytes, extras, outerBytes, Math.max(mostBytes, bytes), reason, trace);
    }

    /** Whether the first run went far deeper than later ones do, as when it fills a cache by recursion. */
    boolean hasDeepFirstRun() {
        return extras.firstRunBytes() > Math.max(peakBytes, extras.otherThreadBytes()) + CLASS_LOADING_BYTES;
    }

    private static Optional<FoldedTrace> folded(List<String> frames) {
        return frames.isEmpty() ? Optional.empty() : Optional.of(FoldedTrace.fold(frames));
    }
}
