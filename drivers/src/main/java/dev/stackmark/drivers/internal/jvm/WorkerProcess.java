package dev.stackmark.drivers.internal.jvm;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.drivers.internal.worker.Assignment;
import dev.stackmark.drivers.internal.worker.Event;
import dev.stackmark.drivers.internal.worker.Wire;
import dev.stackmark.drivers.internal.worker.Worker;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A running worker JVM, seen from the sweep. */
final class WorkerProcess implements AutoCloseable {
    private static final Duration DYING = Duration.ofSeconds(10);

    /**
     * All that it takes to start a worker.
     *
     * @param pinning the options of its mode, which the user's may override
     * @param last the options that they may not
     */
    record Launch(Jvm jvm, List<String> pinning, List<String> last, List<Path> classPath, Path directory) {
        private ProcessBuilder command(Path socket) {
            List<String> rest = new ArrayList<>(last);
            rest.addAll(List.of(Worker.class.getName(), socket.toString()));
            return jvm.command(pinning, classPath, rest).directory(directory.toFile());
        }
    }

    private final OutputTail output = new OutputTail();
    /** Empty once the worker has hung up. */
    private final BlockingQueue<Optional<Event>> events = new LinkedBlockingQueue<>();

    private final CompletableFuture<Wire> wire = new CompletableFuture<>();
    private final ProcessGroup process;
    private final Thread listener;

    WorkerProcess(Launch launch, Assignment assignment) {
        try {
            // Not in the workspace, as a socket's path may have only about a hundred bytes.
            Path socket = Files.createTempDirectory("stackmark-").resolve("socket");
            ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            server.bind(UnixDomainSocketAddress.of(socket));
            listener = new Thread(() -> listen(server, socket, assignment), "worker listener");
            listener.setDaemon(true);
            listener.start();
            process = ProcessGroup.start(launch.command(socket), output);
        } catch (IOException e) {
            throw RunFailedException.cannot("open a socket for a worker", e);
        }
        process.onExit(() -> {
            if (!wire.isDone()) {
                listener.interrupt();
            }
        });
    }

    /** Where the worker's own classes are. */
    static List<Path> ownClassPath() {
        return Stream.concat(
                        Stream.of(Worker.class, Status.class).map(CodeSource::of), RecorderJar.classPath().stream())
                .distinct()
                .toList();
    }

    private void listen(ServerSocketChannel server, Path socket, Assignment assignment) {
        try (SocketChannel channel = acceptOne(server, socket)) {
            var connected = new Wire(channel);
            connected.send(assignment);
            wire.complete(connected);
            while (true) {
                events.add(Optional.of(connected.receiveEvent()));
            }
        } catch (IOException | UncheckedIOException hungUp) {
            events.add(Optional.empty());
        }
    }

    private static SocketChannel acceptOne(ServerSocketChannel server, Path socket) throws IOException {
        try (server) {
            return server.accept();
        } finally {
            FileTrees.delete(socket.resolveSibling(""));
        }
    }

    /** Only for a worker that has said it is ready. If it has died since, {@link #next} says so. */
    void send(Consumer<Wire> message) {
        try {
            message.accept(wire.join());
        } catch (UncheckedIOException hungUp) {
            events.add(Optional.empty());
        }
    }

    /** The next event, or nothing if the worker has died. */
    Optional<Event> next(Duration patience) throws TimeoutException {
        try {
            Optional<Event> event = events.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
            if (event == null) {
                throw new TimeoutException();
            }
            return event;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Says how a worker that has hung up ended. */
    String causeOfDeath() {
        int status = process.awaitExit(DYING).orElse(-1);
        if (output.lines().stream().anyMatch(line -> line.contains("Terminating due to java.lang.OutOfMemoryError"))) {
            return "the worker ran out of heap";
        }
        return status < 0 ? "the worker hung up" : "the worker " + ProcessGroup.describeExit(status);
    }

    /** The first of the last lines that the worker printed, which is where a JVM says why it does not start. */
    String complaint() {
        return output.lines().stream().findFirst().map(line -> ": " + line).orElse("");
    }

    @Override
    public void close() {
        process.close();
        listener.interrupt();
    }
}
