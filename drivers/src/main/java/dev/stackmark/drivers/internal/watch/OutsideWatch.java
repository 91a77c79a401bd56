package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.proc.HighWaterMark;
import dev.stackmark.recorder.intermodule.proc.KernelThread;
import dev.stackmark.recorder.intermodule.proc.Mapping;
import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.PoolSighting;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.Watched;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Reads the stacks of a process that is already running. Nothing is stopped, and nothing is loaded into it. */
public final class OutsideWatch {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_RUN = Duration.ofDays(3650);
    private static final int PAUSE_FOR_EACH_NANO = 10;
    private static final long LAST_FRAME_BYTES = 1024;

    /** The sizes of threads that were given the same may differ by a guard page, or by the C library's own data. */
    private static final long SAME_SIZE_BYTES = 16 * 1024;

    private final long pid;
    private final Path directory;
    private final RunningProcess process;
    private final ProcessMemory memory;

    /** The last reading of each thread that is alive, by its id. */
    private Map<Integer, PoolSighting> alive = Map.of();

    private final Map<String, PoolSighting> past = new TreeMap<>();
    private final Set<Integer> unfound = new HashSet<>();
    private long usualSize;

    private OutsideWatch(long pid, Path directory, ProcessMemory memory) throws IOException {
        this.pid = pid;
        this.directory = directory;
        this.memory = memory;
        process = new RunningProcess(directory);
        usualSize = process.stackLimit().orElse(0);
    }

    /** Reads it again and again for a time, or until it ends or Stackmark is interrupted; at least once. */
    public static Watched of(long pid, Duration time) {
        Path directory = Path.of("/proc", Long.toString(pid));
        if (!Files.isDirectory(Path.of("/proc/self"))) {
            throw new BadInputException("reading a running process needs Linux");
        }
        var interrupted = new CountDownLatch(1);
        SignalRelay relay = new SignalRelay(signal -> interrupted.countDown());
        try (relay;
                var memory = new ProcessMemory(directory)) {
            var watch = new OutsideWatch(pid, directory, memory);
            watch.read();
            watch.readUntil(Instant.now().plus(time), interrupted);
            return watch.records();
        } catch (IOException e) {
            throw unreadable(pid, directory, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Reads a child until it ends; empty if it cannot be read, or ends first. */
    static Optional<Watched> untilEnd(Process child) {
        Path directory = Path.of("/proc", Long.toString(child.pid()));
        var ended = new CountDownLatch(1);
        var unused = child.onExit().thenRun(ended::countDown);
        try (var memory = new ProcessMemory(directory)) {
            var watch = new OutsideWatch(child.pid(), directory, memory);
            watch.readUntil(Instant.now().plus(LONGEST_RUN), ended);
            return watch.alive.isEmpty() ? Optional.empty() : Optional.of(watch.records());
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static RuntimeException unreadable(long pid, Path directory, IOException e) {
        String cause = String.valueOf(e.getMessage());
        if (!Files.exists(directory) || cause.contains("No such process")) {
            return new BadInputException("there is no process " + pid);
        }
        if (e instanceof AccessDeniedException
                || cause.contains("Permission denied")
                || cause.contains("not permitted")) {
            return new BadInputException(
                    "no permission to read the memory of process " + pid
                            + ": run as root, or as its user with kernel.yama.ptrace_scope at 0; a container needs CAP_SYS_PTRACE");
        }
        return RunFailedException.cannot("read process " + pid, e);
    }

    private void readUntil(Instant end, CountDownLatch interrupted) throws InterruptedException {
        long pause = SHORTEST_PAUSE.toNanos();
        boolean stop = !Instant.now().isBefore(end);
        while (!stop) {
            long left = Duration.between(Instant.now(), end).toNanos();
            stop = interrupted.await(Math.min(pause, left), TimeUnit.NANOSECONDS) || left <= pause;
            long start = System.nanoTime();
            try {
                read();
            } catch (IOException | UncheckedIOException ended) {
                return;
            }
            pause = Math.max(SHORTEST_PAUSE.toNanos(), PAUSE_FOR_EACH_NANO * (System.nanoTime() - start));
        }
    }

    private void read() throws IOException {
        Map<Integer, PoolSighting> now = new HashMap<>();
        for (KernelThread thread : KernelThread.of(directory, memory)) {
            Optional<PoolSighting> reading = thread.stack()
                    .flatMap(stack -> read(thread, stack))
                    .or(() -> Optional.ofNullable(alive.get(thread.id())));
            reading.ifPresentOrElse(found -> now.put(thread.id(), found), () -> unfound.add(thread.id()));
        }
        if (now.isEmpty()) {
            throw new IOException("No such process");
        }
        unfound.removeAll(now.keySet());
        alive.forEach((id, reading) -> {
            if (!now.containsKey(id)) {
                past.merge(reading.name(), reading, PoolSighting::then);
            }
        });
        alive = now;
        present().forEach((name, pool) -> past.merge(name, pool.memoryOnly(), PoolSighting::then));
    }

    private Optional<PoolSighting> read(KernelThread thread, Mapping stack) {
        // The launcher's first thread only waits. The JVM runs main on a second, which has the same name.
        boolean launcher = process.isJvm() && thread.id() == pid;
        boolean main = process.isJvm() ? thread.name().equals("java") && !launcher : thread.id() == pid;
        Owner owner = !process.isJvm() ? Owner.PROGRAM : launcher ? Owner.JVM : Owner.ofKernelName(thread.name());
        long shadow = owner == Owner.JVM ? 0 : process.shadowBytes();
        long guard = owner == Owner.JVM ? 0 : process.guardBytes(memory.pageBytes());
        try {
            long mark = new HighWaterMark(memory, shadow).between(stack.start(), stack.end());
            long size = stack.isMainStack()
                    ? process.stackLimit().orElse(stack.end() - stack.start())
                    : stack.end() - stack.start() + guard;
            if (main && process.isJvm()) {
                usualSize = size;
            }
            long peak = Math.max(0, stack.end() - mark - shadow);
            PoolSighting before = alive.get(thread.id());
            return Optional.of(PoolSighting.of(
                    main ? "main" : thread.name(),
                    owner,
                    false,
                    before == null ? peak : Math.max(peak, before.peakBytes()),
                    size,
                    memory.residentBytes(stack.start(), stack.end()),
                    !stack.isMainStack() && mark - stack.start() < LAST_FRAME_BYTES));
        } catch (IOException ended) {
            return Optional.empty();
        }
    }

    private Map<String, PoolSighting> present() {
        Map<String, PoolSighting> pools = new HashMap<>();
        alive.values().forEach(thread -> pools.merge(thread.name(), thread, PoolSighting::beside));
        return pools;
    }

    private Watched records() {
        present().forEach((name, pool) -> past.merge(name, pool, PoolSighting::then));
        long overhead = process.shadowBytes() + process.guardBytes(memory.pageBytes());
        List<ThreadPool> pools = past.values().stream()
                .filter(pool -> pool.threads() > 0)
                .map(pool -> PoolNeeds.of(
                        new TestId(TestUsage.THREADS, pool.name()),
                        pool,
                        sizingOf(pool),
                        pool.owner() == Owner.JVM ? 0 : overhead,
                        0))
                .toList();
        var rows = new ObservedRows();
        pools.stream().filter(pool -> pool.owner() == ThreadPool.Owner.PROGRAM).forEach(rows::addPool);
        Optional<Advice> advice = PoolNeeds.advice(pools, process.smallestStackKb());
        return new Watched(
                rows.finish(new SweepInfo(process.environment(), overhead, advice, Optional.empty(), caveats())),
                pools);
    }

    private ThreadPool.Sizing sizingOf(PoolSighting pool) {
        if (!process.isJvm() && pool.name().equals("main")) {
            return ThreadPool.Sizing.ULIMIT;
        }
        if (Math.abs(pool.stackBytes() - usualSize) > SAME_SIZE_BYTES) {
            return ThreadPool.Sizing.OWN;
        }
        return process.isJvm() ? ThreadPool.Sizing.XSS : ThreadPool.Sizing.LIBC;
    }

    private List<String> caveats() {
        List<String> caveats = new ArrayList<>(List.of(
                "read from outside: threads that ended before or between the readings were not seen, nor were child processes",
                "from outside there are no frames and no tests, names have at most 15 bytes, and a thread counts as having a"
                        + " size of its own if that is not the main thread's"));
        if (!unfound.isEmpty()) {
            caveats.add("the stacks of " + unfound.size() + " busy or short-lived threads were not found");
        }
        return caveats;
    }
}
