package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.RunFailedException;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs a command as if Stackmark were not there: with its streams, and with the signals that were meant for it. */
public final class Foreground {
    private static final Duration STRAGGLING = Duration.ofSeconds(30);

    /**
     * How a command ended.
     *
     * @param interrupted whether it was told to, by a signal
     */
    public record Ending(int status, boolean interrupted) {
        /** Being stopped is the usual end of a server. */
        public boolean failed() {
            return status != 0 && !(interrupted && status > 128);
        }
    }

    /** What was running when a signal came. A script dies of it at once, and leaves its JVM behind. */
    private final Map<ProcessHandle, String> stragglers = new ConcurrentHashMap<>();

    private final CompletableFuture<Process> process = new CompletableFuture<>();
    private volatile boolean interrupted;

    private Foreground() {}

    public static Ending run(ProcessBuilder command) {
        return run(command, process -> {});
    }

    /** Does something else first, once the command has started. */
    static Ending run(ProcessBuilder command, Consumer<Process> meanwhile) {
        var run = new Foreground();
        SignalRelay relay = new SignalRelay(run::pass);
        try (relay) {
            run.process.complete(command.start());
            meanwhile.accept(run.process.join());
            return run.await();
        } catch (IOException e) {
            throw RunFailedException.cannot("run " + command.command().get(0), e);
        }
    }

    private void pass(String signal) {
        interrupted = true;
        Process child = process.join();
        boolean delivered = signal.equals("INT") && SignalRelay.isInForeground();
        child.descendants().forEach(descendant -> stragglers.put(descendant, delivered ? "" : signal));
        if (!delivered) {
            SignalRelay.send(signal, child.toHandle());
            // A shell that gets this one waits for its command to die of it too, as at a terminal.
            if (signal.equals("INT")
                    && child.info()
                            .command()
                            .filter(path -> path.endsWith("sh"))
                            .isPresent()) {
                signalStragglers();
            }
        }
    }

    private Ending await() {
        int status = process.join().onExit().join().exitValue();
        signalStragglers();
        CompletableFuture.allOf(
                        stragglers.keySet().stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, STRAGGLING.toSeconds(), TimeUnit.SECONDS)
                .join();
        return new Ending(status, interrupted);
    }

    private void signalStragglers() {
        stragglers.replaceAll((straggler, signal) -> {
            if (!signal.isEmpty() && straggler.isAlive()) {
                SignalRelay.send(signal, straggler);
            }
            return "";
        });
    }
}
