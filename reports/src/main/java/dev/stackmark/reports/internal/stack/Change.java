package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.stack.Shift.Footing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One test in two sweeps.
 *
 * @param shifts the figures that both sweeps know, {@link Need#PEAK} first; none unless both measured the test
 */
public record Change(TestUsage before, TestUsage after, List<Shift> shifts) {
    static Change of(NamedSweep earlier, TestUsage before, NamedSweep later, TestUsage after) {
        if (!before.isOk() || !after.isOk()) {
            return new Change(before, after, List.of());
        }
        List<Shift> shifts = new ArrayList<>(1);
        boolean observed = earlier.isObserved(before) || later.isObserved(after);
        boolean recursive = later.isObserved() && later.hasSteadyFrames() && later.showsRecursion(after);
        Footing footing = recursive ? Footing.RECURSIVE : observed ? Footing.OBSERVED : Footing.REPLAYED;
        shifts.add(new Shift(Need.PEAK, before.peakBytes(), after.peakBytes(), footing));
        for (Need need : List.of(Need.FIRST_RUN, Need.OTHER_THREAD)) {
            if (need.bytes(before) > 0 && need.bytes(after) > 0) {
                shifts.add(new Shift(need, need.bytes(before), need.bytes(after), Footing.OBSERVED));
            } else if (need.bytes(after) > 0 && earlier.knows(need)) {
                // Work that moved to another thread is set against what it took where it was.
                shifts.add(new Shift(need, before.peakBytes(), need.bytes(after), Footing.OBSERVED));
            }
        }
        return new Change(before, after, shifts);
    }

    public boolean isComparable() {
        return before.isOk() && after.isOk();
    }

    /** Whether it was measured before, and is not now. */
    public boolean isLost() {
        return before.isOk() && !after.isOk();
    }

    /** The figures that grew too much, the worst first. */
    public List<Shift> losses(Tolerance tolerance) {
        return shifts.stream()
                .filter(tolerance::grewTooMuch)
                .sorted(Comparator.comparingLong(Shift::growth).reversed())
                .toList();
    }

    /** The figure that shrank most, if one shrank enough to count and none grew too much. */
    public Optional<Shift> gain(Tolerance tolerance) {
        return shifts.stream()
                .filter(shift -> tolerance.shrankEnough(shift) && shift.need().bytes(before) > 0)
                .min(Comparator.comparingLong(Shift::growth))
                .filter(shift -> losses(tolerance).isEmpty());
    }
}
