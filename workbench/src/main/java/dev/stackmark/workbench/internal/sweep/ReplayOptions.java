package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Strategy;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a test is run, as a mixin. */
final class ReplayOptions {
    private static final long SMALLEST_CEILING_KB = 256;
    private static final long LARGEST_KB = 512 * 1024;
    private static final double LONGEST_TIMEOUT_SECONDS = 1e6;

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description =
                    "How the JVM runs the tests: int, c1, c2, jit, or all for the worst of them (default: the variant's, or else int).")
    private @Nullable Mode mode;

    @Option(names = "--cold", description = "Measure each file's first run in a fresh JVM, class loading included.")
    private boolean cold;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for one run of one test (default: ${DEFAULT-VALUE}).")
    private double timeoutSeconds = (double) SweepOptions.DEFAULT.timeout().toSeconds();

    @Option(
            names = "--ceiling",
            paramLabel = "KB",
            description = "A test that needs more stack is unbounded (default: ${DEFAULT-VALUE}).")
    private long ceilingKb = SweepOptions.DEFAULT.ceilingBytes() / 1024;

    @Option(
            names = "--start",
            paramLabel = "KB",
            description = "The first size of a linear search (default: a little above the test's need).")
    private @Nullable Long startKb;

    @Option(names = "--step", paramLabel = "KB", description = "The step of a linear search (default: 1).")
    private @Nullable Long stepKb;

    boolean shapesLinearSearch() {
        return startKb != null || stepKb != null;
    }

    Strategy linear() {
        return new Strategy.Linear(
                startKb == null ? OptionalLong.empty() : OptionalLong.of(kilobytes("--start", startKb, 1)),
                stepKb == null ? 1 : kilobytes("--step", stepKb, 1));
    }

    /** The configured mode applies unless the command line names one. */
    SweepOptions options(Optional<Mode> configuredMode) {
        if (!(timeoutSeconds >= 0.001 && timeoutSeconds <= LONGEST_TIMEOUT_SECONDS)) {
            throw new BadInputException("--timeout must be a positive number of seconds, up to a million");
        }
        return SweepOptions.DEFAULT
                .withMode(mode != null ? mode : configuredMode.orElse(Mode.INT))
                .withCold(cold)
                .withTimeout(Duration.ofMillis(Math.round(timeoutSeconds * 1000)))
                .withCeilingBytes(kilobytes("--ceiling", ceilingKb, SMALLEST_CEILING_KB) * 1024);
    }

    private static long kilobytes(String option, long value, long least) {
        if (value < least || value > LARGEST_KB) {
            throw new BadInputException(option + " must be from " + least + " to " + LARGEST_KB + " KiB, not " + value);
        }
        return value;
    }
}
