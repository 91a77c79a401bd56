package dev.stackmark.recorder;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one run of a {@link Task} ended.
 *
 * @param overflowed whether it ran out of stack, even if it then caught the error
 * @param thrown what it threw, if anything
 */
public record Outcome(boolean overflowed, @Nullable Throwable thrown) {

    static Outcome of(@Nullable Throwable thrown, boolean overflowSeen) {
        return new Outcome(overflowSeen || overflowIn(thrown).isPresent(), thrown);
    }

    /** The error that came out of the task, by itself or as a cause. It is empty if the task swallowed it. */
    public Optional<StackOverflowError> overflow() {
        return overflowIn(thrown);
    }

    private static Optional<StackOverflowError> overflowIn(@Nullable Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (cause instanceof StackOverflowError overflow) {
                return Optional.of(overflow);
            }
        }
        return Optional.empty();
    }
}
