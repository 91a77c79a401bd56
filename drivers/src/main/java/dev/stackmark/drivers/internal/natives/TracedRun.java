package dev.stackmark.drivers.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.process.Termination;
import dev.stackmark.records.intermodule.threads.ThreadPool.Sizing;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The tracer's report on one command, as {@code report.c} writes it. */
public final class TracedRun {
    private static final int THREAD_FIELDS = 16;
    private static final long RUST_DEFAULT_BYTES = 2 << 20;

    /** musl rounds a thread's size up within a page. */
    private static final long PAGE_BYTES = 4096;

    private final Path directory;
    private final List<TracedThread> threads = new ArrayList<>();
    private final NavigableSet<String> gaps = new TreeSet<>();
    private final Map<String, Boolean> isRust = new HashMap<>();
    private long rustDefaultBytes = RUST_DEFAULT_BYTES;
    private @Nullable Termination termination;
    private @Nullable String samplingObstacle;

    private TracedRun(Path directory) {
        this.directory = directory;
    }

    /** A tracer that still follows some process is first told to read its threads and let go of it. */
    public static TracedRun read(Path directory) {
        var run = new TracedRun(directory);
        Path file = directory.resolve("report");
        if (!Files.exists(file)) {
            run.gaps.add("the tracer left no report");
            return run;
        }
        try (FileChannel channel = FileChannel.open(file);
                var lines = new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), UTF_8))) {
            String tracer = lines.readLine();
            if (tracer != null && channel.tryLock(0, Long.MAX_VALUE, true) == null) {
                ProcessHandle.of(Long.parseLong(tracer.replace("tracer\t", ""))).ifPresent(ProcessHandle::destroy);
                channel.lock(0, Long.MAX_VALUE, true);
            }
            lines.lines()
                    .map(line -> line.split("\t", -1))
                    .filter(fields -> fields.length > 1)
                    .forEach(run::accept);
        } catch (IOException e) {
            throw RunFailedException.cannot("read " + file, e);
        }
        return run;
    }

    /** In the order in which they ended. */
    public List<TracedThread> threads() {
        return threads;
    }

    /** What was not measured, in clauses. */
    public NavigableSet<String> gaps() {
        return gaps;
    }

    /** Why stacks could not be copied as they grew. */
    Optional<String> samplingObstacle() {
        return Optional.ofNullable(samplingObstacle);
    }

    /** How the command ended; empty if the tracer had let go of it. */
    public Optional<Termination> termination() {
        return Optional.ofNullable(termination);
    }

    private void accept(String[] fields) {
        String detail = fields[1];
        switch (fields[0]) {
            case "thread" -> {
                if (fields.length == THREAD_FIELDS) {
                    threads.add(thread(fields));
                }
            }
            case "exited" -> termination = new Termination(Integer.parseInt(detail), false);
            case "killed" -> termination = new Termination(Integer.parseInt(detail), true);
            case "rust-default" -> rustDefaultBytes = Long.parseLong(detail);
            case "denied" -> gaps.add("tracing with ptrace is not possible here (" + detail + ")");
            case "unsampled" ->
                samplingObstacle = "only overflows have their functions named, as perf_event_open failed (" + detail
                        + "); set kernel.perf_event_paranoid to 2, or sweep the program";
            case "elsewhere" ->
                gaps.add(nameOf(detail)
                        + " also ran on stacks of its own making, as coroutines do, which were not measured");
            case "jvm" -> gaps.add(nameOf(detail) + " is a JVM: neither its threads nor its children were measured");
            case "unreadable" ->
                gaps.add(nameOf(detail) + " was not measured: it is a 32-bit program, or its memory may not be read");
            case "foreign" ->
                gaps.add(nameOf(detail) + " has threads that neither glibc nor musl started, which were not measured");
            case "survivor" -> gaps.add(nameOf(detail) + " outlived the command, and was measured only until then");
            default -> throw new IllegalStateException("the tracer reported " + fields[0]);
        }
    }

    private TracedThread thread(String[] fields) {
        boolean isMain = fields[3].equals("main");
        var stack = new TracedThread.Stack(
                Long.parseLong(fields[5]),
                Long.parseLong(fields[7]),
                Long.parseLong(fields[8]),
                Long.parseLong(fields[9]),
                fields[10].equals("1"));
        return new TracedThread(
                nameOf(fields[1]),
                isMain ? "main" : fields[2].intern(),
                isMain,
                isMain ? Sizing.ULIMIT : sizing(fields[1], fields[3], fields[4].equals("1"), stack.sizeBytes()),
                stack,
                Long.parseLong(fields[6]),
                fields[11].equals("1"),
                Long.parseLong(fields[12]),
                Long.parseLong(fields[13]),
                fields[14].equals("0")
                        ? Optional.empty()
                        : Optional.of(
                                new TracedThread.Sample(directory.resolve(fields[14]), Long.parseLong(fields[15]))));
    }

    private Sizing sizing(String executable, String library, boolean hasDefaultSize, long sizeBytes) {
        if (Math.abs(sizeBytes - rustDefaultBytes) <= PAGE_BYTES
                && isRust.computeIfAbsent(executable, path -> Executables.mentions(path, "RUST_MIN_STACK"))) {
            return Sizing.RUST;
        }
        return !hasDefaultSize ? Sizing.OWN : library.equals("musl") ? Sizing.MUSL : Sizing.LIBC;
    }

    /** Without the hash that Cargo gives to a test's executable, which changes from build to build. */
    private static String nameOf(String executable) {
        return executable
                .substring(executable.lastIndexOf('/') + 1)
                .replaceFirst("-\\p{XDigit}{16}$", "")
                .intern();
    }
}
