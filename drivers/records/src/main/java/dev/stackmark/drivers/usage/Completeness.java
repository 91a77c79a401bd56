package dev.stackmark.drivers.usage;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * Whether a usage file is the whole of the last sweep into its place.
 *
 * @param rows how many it has
 * @param writtenRows how many it was written with; absent if there is no {@code stack.info}, or one of version 0.1.0
 * @param superseded whether a later sweep began in its place, and did not end
 */
public record Completeness(long rows, OptionalLong writtenRows, boolean superseded) {
    /** What is wrong, in words that follow the file's name. */
    public Optional<String> problem() {
        if (superseded) {
            return Optional.of("is left from an earlier sweep: the last one was cut short, or is still running");
        }
        if (rows < writtenRows.orElse(0)) {
            return Optional.of("was cut short: it has " + rows + " of the " + writtenRows.getAsLong()
                    + " rows that its stack.info counts");
        }
        return Optional.empty();
    }
}
