package dev.stackmark.drivers.intermodule.options;

import dev.stackmark.recorder.StackMeter;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/**
 * How to sweep.
 *
 * @param cold whether to measure first runs, each pass in a fresh JVM
 * @param timeout for one run of one test
 * @param ceilingBytes the most stack that a test is given
 * @param jobs how many files are swept at once
 * @param force whether to measure files whose results are up to date
 */
public record SweepOptions(
        Mode mode,
        boolean cold,
        Strategy strategy,
        Duration timeout,
        long ceilingBytes,
        int jobs,
        Optional<Shard> shard,
        boolean force) {
    public static final SweepOptions DEFAULT = new SweepOptions(
            Mode.INT,
            false,
            new Strategy.Predict(),
            Duration.ofSeconds(60),
            StackMeter.DEFAULT_CEILING_BYTES,
            Runtime.getRuntime().availableProcessors(),
            Optional.empty(),
            false);

    /** The reason that is recorded for a test which ran out of time. */
    public String timeoutReason() {
        return "it did not finish in "
                + BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    public SweepOptions withMode(Mode mode) {
        return new SweepOptions(mode, cold, strategy, timeout, ceilingBytes, jobs, shard, force);
    }

    public SweepOptions withCold(boolean cold) {
        return new SweepOptions(mode, cold, strategy, timeout, ceilingBytes, jobs, shard, force);
    }

    public SweepOptions withStrategy(Strategy strategy) {
        return new SweepOptions(mode, cold, strategy, timeout, ceilingBytes, jobs, shard, force);
    }

    public SweepOptions withTimeout(Duration timeout) {
        return new SweepOptions(mode, cold, strategy, timeout, ceilingBytes, jobs, shard, force);
    }

    public SweepOptions withCeilingBytes(long ceilingBytes) {
        return new SweepOptions(mode, cold, strategy, timeout, ceilingBytes, jobs, shard, force);
    }

    public SweepOptions withJobs(int jobs) {
        return new SweepOptions(mode, cold, strategy, timeout, ceilingBytes, jobs, shard, force);
    }

    public SweepOptions withShard(Shard shard) {
        return new SweepOptions(mode, cold, strategy, timeout, ceilingBytes, jobs, Optional.of(shard), force);
    }
}
