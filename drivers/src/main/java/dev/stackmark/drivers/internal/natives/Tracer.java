package dev.stackmark.drivers.internal.natives;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.process.Tool;
import dev.stackmark.drivers.internal.sweep.Scratch;
import dev.stackmark.drivers.internal.trial.Conditions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The helper that follows a command's threads, with its options. It becomes the command, and reports from the side. */
public final class Tracer {
    private final List<String> words;

    private Tracer(List<String> words) {
        this.words = words;
    }

    /**
     * Compiles the tracer if need be, and tries it.
     *
     * @throws RunFailedException with a clause that says why nothing can be traced here
     */
    public static Tracer prepare(Path scratch) {
        if (!Conditions.thisPlatform().equals("Linux amd64")) {
            throw new RunFailedException("tracing needs Linux on x86-64");
        }
        var tracer = new Tracer(List.of(Helper.TRACER.compiled(scratch).toString()));
        try (Scratch trial = Scratch.temporary()) {
            Tool run = Tool.run(tracer.command(trial.directory(), List.of("/bin/sh", "-c", ":")));
            if (!run.succeeded()) {
                throw new RunFailedException("the tracer does not run: " + run.complaint());
            }
            TracedRun report = TracedRun.read(trial.directory());
            if (report.threads().isEmpty()) {
                throw new RunFailedException(String.join("; ", report.gaps()));
            }
        }
        return tracer;
    }

    /** Gives this size to main stacks, and to the threads of glibc, musl and Rust that have none of their own. */
    public Tracer withStacksOf(long bytes) {
        return with("--stack=" + bytes);
    }

    /** Leaves every thread only so much of its stack, rounded up to 64 bytes. */
    public Tracer leavingRoom(long bytes) {
        return with("--room=" + Math.max(0, bytes));
    }

    /** Paints stacks around a depth, so that a mark there is exact even if it was written with a zero. */
    public Tracer expecting(long bytes) {
        return with("--expected=" + bytes);
    }

    /** Copies the stacks of threads as they grow, and notices coroutines. That of an overflow is always copied. */
    public Tracer sampling() {
        return with("--sample");
    }

    public Tracer withFixedAddresses() {
        return with("--fixed-addresses");
    }

    /** Does not measure the program of this name, only those that it starts. */
    public Tracer lookingPast(String launcher) {
        return with("--launcher=" + launcher);
    }

    /** The command to run in place of one, after which {@link TracedRun#read} finds the results in the directory. */
    public List<String> command(Path directory, List<String> command) {
        List<String> all = new ArrayList<>(words);
        all.add(directory.toAbsolutePath().toString());
        all.addAll(command);
        return all;
    }

    private Tracer with(String option) {
        List<String> more = new ArrayList<>(words);
        more.add(option);
        return new Tracer(more);
    }
}
