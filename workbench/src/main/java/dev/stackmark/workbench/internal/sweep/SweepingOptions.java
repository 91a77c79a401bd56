package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Shard;
import dev.stackmark.drivers.intermodule.options.Strategy;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that sweeps a suite, as a mixin. */
public final class SweepingOptions {
    enum StrategyName {
        PREDICT,
        LINEAR
    }

    @Mixin
    private final ReplayOptions replay = new ReplayOptions();

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description =
                    "predict (the default) reads each need and confirms it; linear shrinks the stack step by step.")
    private StrategyName strategy = StrategyName.PREDICT;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "How many files to sweep at once (default: one for each core).")
    private int jobs = SweepOptions.DEFAULT.jobs();

    @Option(names = "--shard", paramLabel = "I/N", description = "Sweep only part I of N of the files; see merge.")
    private @Nullable String shard;

    @Option(names = "--force", description = "Measure even what is up to date.")
    private boolean force;

    /** Checks the options. The configured mode applies unless the command line names one. */
    public SweepOptions options(Optional<Mode> configuredMode) {
        if (jobs < 1) {
            throw new BadInputException("--jobs must be at least 1");
        }
        if (strategy != StrategyName.LINEAR && replay.shapesLinearSearch()) {
            throw new BadInputException("--start and --step need --strategy linear");
        }
        SweepOptions base = replay.options(configuredMode);
        return new SweepOptions(
                base.mode(),
                base.cold(),
                strategy == StrategyName.LINEAR ? replay.linear() : new Strategy.Predict(),
                base.timeout(),
                base.ceilingBytes(),
                jobs,
                Optional.ofNullable(shard).map(Shard::parse),
                force);
    }
}
