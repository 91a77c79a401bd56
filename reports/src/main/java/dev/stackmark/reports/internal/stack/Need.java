package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestUsage;
import java.util.Locale;
import java.util.stream.Stream;

/** The figures that a measured test may have. One that it lacks is 0. */
public enum Need {
    PEAK(""),
    FIRST_RUN("its first run "),
    OTHER_THREAD("another thread ");

    private final String subject;

    Need(String subject) {
        this.subject = subject;
    }

    /** The figure that gives a test its {@link TestUsage#worstBytes}. */
    public static Need worstOf(TestUsage test) {
        return Stream.of(values())
                .filter(need -> need.bytes(test) == test.worstBytes())
                .findFirst()
                .orElseThrow();
    }

    public long bytes(TestUsage test) {
        return switch (this) {
            case PEAK -> test.peakBytes();
            case FIRST_RUN -> test.extras().firstRunBytes();
            case OTHER_THREAD -> test.extras().otherThreadBytes();
        };
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Starts a statement about this figure, as in "its first run grew". Of the usual figure, "grew" says enough. */
    public String subject() {
        return subject;
    }
}
