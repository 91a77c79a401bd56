package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import java.util.List;
import java.util.Optional;

/** Runs passes over one file of a {@link Subject}. */
public interface Session extends AutoCloseable {
    Conditions conditions();

    /**
     * Runs one pass and returns what it saw, in order. Where tests share a process, the list ends early with one that is
     * {@linkplain Observation#isFatal() fatal}.
     */
    List<Observation> run(Plan plan);

    /** Whether tests share a process, so that an overflow in one can mislead those after it. */
    boolean sharesState();

    /** Whether the next pass would be a first run, and first runs are not what is being measured. */
    boolean needsWarmUp();

    /** Whether the tests' state outlasts a pass, so that a sound test may fail when it is repeated. */
    default boolean repeatsMayFail() {
        return false;
    }

    /** Whether a run on a budget reads the test's need as well as one under the ceiling does. */
    default boolean readsOnBudgets() {
        return false;
    }

    /** Whether needs are known to vary between runs, so that the largest reading stands where replays disagree. */
    default boolean readsWholeRuns() {
        return false;
    }

    /** Goes on to another file of the same {@linkplain Subject#lanes lane}, in the same process if that is still fit. */
    default void moveTo(String file) {
        throw new UnsupportedOperationException("each file needs a session of its own");
    }

    /** Another session for this file, if this one's process has served others, whose tests may have left state behind. */
    default Optional<Session> apartFromOtherFiles() {
        return Optional.empty();
    }

    /** The smallest difference between budgets that matters. */
    long resolutionBytes();

    /** Ends whatever process earlier passes ran in. The session can still be used. */
    void reset();

    @Override
    default void close() {
        reset();
    }
}
