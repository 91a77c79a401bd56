package dev.stackmark.drivers.internal.natives;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.sweep.Scratch;
import dev.stackmark.records.intermodule.threads.Watched;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Watches every native thread of one run of a command. A process that becomes a JVM is let go at once. */
public final class NativeWatch {
    private static final long NOTABLE_BYTES = 256 * 1024;

    private final Path scratch;
    private final Path reports;
    private @Nullable String obstacle;

    /** The directory must last until the results have been read. */
    public NativeWatch(Path scratch) {
        this.scratch = scratch;
        reports = scratch.resolve("native");
    }

    /**
     * The command to run in place of the user's. It has the same process id, streams, signals and exit status.
     *
     * @param stackKb the size for main stacks, and for threads that have none of their own
     */
    public List<String> command(List<String> usersCommand, OptionalLong stackKb) {
        Scratch.empty(reports);
        try {
            Tracer tracer = Tracer.prepare(scratch).sampling();
            return (stackKb.isPresent() ? tracer.withStacksOf(stackKb.getAsLong() * 1024) : tracer)
                    .command(reports, usersCommand);
        } catch (RunFailedException e) {
            obstacle = e.getMessage();
            return usersCommand;
        }
    }

    /** Why nothing can be traced here, if {@link #command} has found so and left the command as it was. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /**
     * What has been seen, however the command ended; processes that still run are read and let go. It may take gdb a
     * second or two.
     */
    public Optional<Watched> results() {
        TracedRun run = TracedRun.read(reports);
        return run.threads().isEmpty() ? Optional.empty() : Optional.of(new NativeRecords(run).watched());
    }

    /** Lets go of the processes that still run. Returns the programs that did more than a script's tools do. */
    public List<String> abandon() {
        return TracedRun.read(reports).threads().stream()
                .filter(thread -> !thread.isMain() || thread.stack().peakBytes() > NOTABLE_BYTES)
                .map(TracedThread::program)
                .distinct()
                .sorted()
                .toList();
    }
}
