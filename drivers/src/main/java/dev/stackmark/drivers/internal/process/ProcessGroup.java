package dev.stackmark.drivers.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A child process and all that it starts. Its standard input is empty and its output is always drained. The whole
 * group is killed when the child ends, when this is closed, and when this JVM dies, even by {@code kill -9}.
 */
public final class ProcessGroup implements AutoCloseable {
    /**
     * Leaves a watcher in the new group that kills it once our end of the standard input pipe closes. If the child is
     * still at work then, the other groups of its session go too: ninja and timeout give their children their own.
     */
    private static final String WITH_WATCHER = """
            kill_other_groups() {
                for file in /proc/[0-9]*/stat; do
                    read -r line <"$file" && set -- ${line##*) } && [ "$4" = $$ ] && [ "$3" != $$ ] && kill -9 -"$3"
                done
            }
            exec 3<&0
            ( (read -r line <&3; kill -9 $$ && kill_other_groups; kill -9 0) & ) >/dev/null 2>&1
            exec "$@" </dev/null 3<&-
            """;

    private static final Optional<Path> SETSID = Programs.find("setsid");
    private static final int LONGEST_LINE = 8192;
    private static final Duration DRAINING = Duration.ofSeconds(2);

    private final Process process;
    private final Thread reader;

    private ProcessGroup(Process process, Consumer<String> output) {
        this.process = process;
        reader = new Thread(() -> readLines(process.getInputStream(), output), "output of " + process.pid());
        reader.setDaemon(true);
        reader.start();
    }

    /** Starts the builder's command. Each line of its output and error output goes to the consumer, on one thread. */
    public static ProcessGroup start(ProcessBuilder builder, Consumer<String> output) {
        List<String> command = new ArrayList<>(builder.command());
        String program = command.get(0);
        SETSID.ifPresent(setsid -> command.addAll(0, List.of(setsid.toString(), "/bin/sh", "-c", WITH_WATCHER, "sh")));
        try {
            Process process = builder.command(command).redirectErrorStream(true).start();
            if (SETSID.isEmpty()) {
                process.getOutputStream().close();
            }
            return new ProcessGroup(process, output);
        } catch (IOException e) {
            throw RunFailedException.cannot("run " + program, e);
        }
    }

    /** Says how a process with this exit status ended. */
    public static String describeExit(int status) {
        return Termination.guess(status).describe();
    }

    /** The child's exit status, once its output has been passed on; nothing if it outlasts the limit. */
    public OptionalInt awaitExit(Duration limit) {
        try {
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                return OptionalInt.empty();
            }
            releaseWatcher();
            reader.join(DRAINING.toMillis());
            return OptionalInt.of(process.exitValue());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Runs the action, on another thread, when the child has ended. */
    public void onExit(Runnable action) {
        var unused = process.onExit().thenRun(action);
    }

    @Override
    public void close() {
        if (process.isAlive()) {
            // This also finds those that have left the group.
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.toHandle().destroyForcibly();
        }
        releaseWatcher();
        process.onExit().join();
    }

    private void releaseWatcher() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // The watcher has gone, and the group with it.
        }
    }

    private static void readLines(InputStream in, Consumer<String> output) {
        var line = new ByteArrayOutputStream();
        byte[] chunk = new byte[LONGEST_LINE];
        try (in) {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                for (int i = 0; i < count; i++) {
                    if (chunk[i] == '\n') {
                        output.accept(line.toString(UTF_8));
                        line.reset();
                    } else if (line.size() < LONGEST_LINE) {
                        line.write(chunk[i]);
                    }
                }
            }
        } catch (IOException e) {
            // The pipe was closed under us, which is an end like any other.
        }
        if (line.size() > 0) {
            output.accept(line.toString(UTF_8));
        }
    }
}
