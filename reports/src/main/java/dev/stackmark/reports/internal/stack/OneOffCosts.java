package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestUsage;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loading and initialising a library falls to whichever test uses it first. When the order of tests changes, one loses
 * that cost and another gains it, and the code is no worse. These are the largest such costs that any test lost.
 */
record OneOffCosts(long ownThreadBytes, long anyThreadBytes) {
    /** More than this is hardly the start of a library. */
    private static final long LARGEST_BYTES = 192 * 1024;

    static OneOffCosts thatMoved(Pairing pairing) {
        NamedSweep before = pairing.before();
        if (before.isNative()) {
            return new OneOffCosts(0, 0);
        }
        Stream<Lost> shrunk = pairing.common().stream()
                .flatMap(change -> change.shifts().stream()
                        .filter(shift -> shift.observed()
                                && -shift.growth() > Tolerance.MARK_NOISE_BYTES
                                && shift.need().bytes(change.before()) > 0)
                        .map(shift -> new Lost(change.before(), shift.before())));
        Stream<Lost> removed = pairing.removed().stream()
                .map(test -> new Lost(test, before.isObserved(test) ? test.peakBytes() : Need.FIRST_RUN.bytes(test)));
        List<Lost> costs = Stream.concat(shrunk, removed)
                .filter(it ->
                        it.bytes <= LARGEST_BYTES && !NamedSweep.isPool(it.test) && !before.showsRecursion(it.test))
                .toList();
        return new OneOffCosts(
                largest(costs.stream().filter(it -> it.bytes != Need.OTHER_THREAD.bytes(it.test))),
                largest(costs.stream()));
    }

    private record Lost(TestUsage test, long bytes) {}

    private static long largest(Stream<Lost> costs) {
        return costs.mapToLong(Lost::bytes).max().orElse(0);
    }

    /** The need that a figure may have taken over from another test. */
    long excuseFor(Shift shift) {
        return switch (shift.footing()) {
            case REPLAYED -> 0;
            case OBSERVED -> anyThreadBytes;
            case RECURSIVE -> ownThreadBytes;
        };
    }
}
