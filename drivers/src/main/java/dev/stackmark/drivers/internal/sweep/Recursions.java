package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.usage.FoldedTrace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a level of a deep test's recursion costs. */
final class Recursions {
    /** A test that needs less is no reason for a depth limit, and its frames cannot grow past the advice's margin. */
    static final long DEEP_BYTES = 32 * 1024;

    private static final int FEWEST_LEVELS = 20;
    private static final long WORD = 8;

    private Recursions() {}

    /** The run of frames that most of a trace consists of, if that is a recursion. */
    static Optional<FoldedTrace.Run> cycleOf(Finding finding) {
        return finding.trace()
                .filter(trace -> finding.peakBytes() >= DEEP_BYTES
                        && finding.peakBytes() > finding.extras().otherThreadBytes())
                .flatMap(Recursions::cycleOf);
    }

    /**
     * From the levels that fit two budgets, so that the frames around the recursion do not count.
     *
     * @param frames those of an overflow on {@code budgetBytes}, which is less than the test's need
     */
    static long levelBytes(Finding finding, long budgetBytes, List<String> frames) {
        FoldedTrace.Run whole = cycleOf(finding).orElseThrow();
        FoldedTrace part = FoldedTrace.fold(frames);
        boolean same = cycleOf(part)
                .filter(run -> Set.copyOf(run.frames()).equals(Set.copyOf(whole.frames())))
                .isPresent();
        double levels = (double) (finding.trace().orElseThrow().depth() - part.depth())
                / whole.frames().size();
        return same && levels > 0 ? Math.round((double) (finding.peakBytes() - budgetBytes) / levels / WORD) * WORD : 0;
    }

    /** The same in a mode in which the test needs {@code needBytes}, if that is more. */
    static long levelBytes(Finding finding, long needBytes) {
        long level = finding.extras().levelBytes();
        long extra = Math.max(0, needBytes - finding.peakBytes());
        return level == 0
                ? 0
                : cycleOf(finding)
                        .map(run -> level + Math.round((double) extra / run.repeats() / WORD) * WORD)
                        .orElse(level);
    }

    private static Optional<FoldedTrace.Run> cycleOf(FoldedTrace trace) {
        return trace.runs().stream()
                .max(Comparator.comparingLong(run -> (long) run.frames().size() * run.repeats()))
                .filter(run ->
                        run.repeats() >= FEWEST_LEVELS && 2L * run.frames().size() * run.repeats() > trace.depth());
    }
}
