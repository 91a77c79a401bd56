package dev.stackmark.drivers.intermodule.watch;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.drivers.internal.watch.JvmRecords;
import dev.stackmark.drivers.internal.watch.OutsideWatch;
import dev.stackmark.drivers.internal.watch.Proof;
import dev.stackmark.drivers.internal.watch.WatchedJvm;
import dev.stackmark.drivers.internal.watch.WatchedRun;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.recorder.intermodule.sighting.WatchOptions;
import dev.stackmark.records.intermodule.threads.Watched;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Finds the high-water marks of a program's threads, as its owner runs it. Nothing here writes the records. */
public final class Watching {
    /**
     * What a command left.
     *
     * @param records empty if nothing of it could be measured
     * @param failure how it ended, if it failed
     */
    public record Run(Optional<Watched> records, Optional<String> failure) {}

    private Watching() {}

    /**
     * Runs a command with this process's streams.
     *
     * @param mode the mode to pin its JVMs to, those of build tools aside
     * @param proofs how many more runs must pass on the advised size
     */
    public static Run command(List<String> command, Optional<ExecutionMode> mode, int proofs, Progress progress) {
        var request = WatchedRun.Request.of(() -> new ProcessBuilder(command).inheritIO(), false, mode);
        WatchedRun run = WatchedRun.of(request);
        boolean prove = proofs > 0 && run.records().isPresent() && !run.ending().interrupted();
        return new Run(
                prove ? Optional.of(new Proof(request, run, proofs, progress).attempt()) : run.records(),
                run.ending().failed()
                        ? Optional.of(ProcessGroup.describeExit(run.ending().status()))
                        : Optional.empty());
    }

    /** Reads a running process from outside, once and then for so long. */
    public static Watched process(long pid, Duration time) {
        return OutsideWatch.of(pid, time);
    }

    /** What the agent has left in these directories; empty if no JVM has written there. */
    public static Optional<Watched> collect(List<Path> directories) {
        List<WatchedJvm> jvms = directories.stream()
                .flatMap(directory -> WatchedJvm.in(directory).stream())
                .toList();
        return jvms.isEmpty() ? Optional.empty() : Optional.of(JvmRecords.of(jvms));
    }

    /**
     * The options with which a JVM watches itself, into a directory for {@link #collect}.
     *
     * @param capture whether it also notes how its tests are launched, environment included, for a sweep to replay them
     */
    public static List<String> jvmOptions(
            Path agentJar, Path directory, Optional<ExecutionMode> mode, boolean capture) {
        var agent =
                new WatchOptions(directory.toAbsolutePath(), false, capture, Optional.empty(), OptionalLong.empty());
        List<String> options = new ArrayList<>(List.of(agent.agentOption(agentJar)));
        mode.ifPresent(pinned -> options.addAll(pinned.jvmOptions()));
        return options;
    }
}
