package dev.stackmark.drivers.usage;

import java.util.Locale;
import java.util.Optional;

/** Whether a test was measured, and if not, why not. */
public enum Status {
    /** Measured, and confirmed by replays. */
    OK,
    /** It fails on an ample stack too. */
    FAILED,
    /** Its own suite does not run it. */
    SKIPPED,
    /** It did not finish in the time allowed. */
    TIMEOUT,
    /** It took the worker down. */
    CRASHED,
    /** It overflows the ceiling, or eats whatever it is given. */
    UNBOUNDED,
    /** Its replays disagree. */
    UNSTABLE;

    private static final Status[] ALL = values();

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The word for this status in files and reports. */
    public String label() {
        return label;
    }

    /** The status with this label, in any letter case. */
    public static Optional<Status> parse(String label) {
        for (Status status : ALL) {
            if (status.label.equalsIgnoreCase(label)) {
                return Optional.of(status);
            }
        }
        return Optional.empty();
    }
}
