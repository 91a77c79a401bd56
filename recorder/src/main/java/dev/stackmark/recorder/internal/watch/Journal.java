package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.proc.HighWaterMark;
import dev.stackmark.recorder.intermodule.proc.KernelThread;
import dev.stackmark.recorder.intermodule.proc.Mapping;
import dev.stackmark.recorder.intermodule.sighting.JvmSighting;
import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.PoolSighting;
import dev.stackmark.recorder.intermodule.sighting.SightingFiles;
import dev.stackmark.recorder.intermodule.sighting.StackSighting;
import dev.stackmark.recorder.intermodule.sighting.TestSighting;
import dev.stackmark.recorder.internal.tide.Census;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import dev.stackmark.recorder.internal.tide.Zones;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Keeps the files of this JVM up to date, so that they are of use however it ends. */
final class Journal {
    private final Zones zones;
    private final Census census;
    private final Pools pools;
    private final DeepStacks stacks;
    private final TestTracker tests;
    private final LaunchNotes notes;
    private final List<SightingFiles> files = new CopyOnWriteArrayList<>();
    private List<PoolSighting> poolsWritten = List.of();
    private List<StackSighting> stacksWritten = List.of();
    private boolean finished;

    Journal(Zones zones, Census census, Pools pools, DeepStacks stacks, TestTracker tests, LaunchNotes notes) {
        this.zones = zones;
        this.census = census;
        this.pools = pools;
        this.stacks = stacks;
        this.tests = tests;
        this.notes = notes;
    }

    void writeInto(Path directory) throws IOException {
        if (files.stream()
                .noneMatch(known -> known.threadsFile().resolveSibling("").equals(directory))) {
            files.add(SightingFiles.forThisJvm(directory));
        }
    }

    /** Reads the threads that have reached another page, and writes what has changed. Returns how many are alive. */
    synchronized int update() throws IOException {
        if (finished) {
            return 0;
        }
        List<TrackedThread> alive = census.alive();
        for (TrackedThread thread : alive) {
            if (thread.readIfRisen() || thread.residentBytes() == 0) {
                thread.weigh();
            }
            // A test may be overflowing on purpose, so its stacks are offered only once it has ended.
            if (!tests.isActive()) {
                stacks.offerForPool(thread);
            }
        }
        write(pools.with(alive));
        return alive.size();
    }

    /** Reads every thread to the word, those that are not Java's too. */
    synchronized void finish() throws IOException {
        if (finished) {
            return;
        }
        finished = true;
        List<TrackedThread> alive = census.alive();
        alive.forEach(TrackedThread::read);
        alive.forEach(TrackedThread::weigh);
        alive.forEach(stacks::offerForPool);
        tests.finish();
        List<PoolSighting> all = new ArrayList<>(pools.with(alive));
        all.addAll(jvmsOwnPools(alive));
        write(all);
    }

    /** Those of the collectors and compilers. They make no probes, and have no guard zone within their stacks. */
    private Collection<PoolSighting> jvmsOwnPools(List<TrackedThread> javaThreads) throws IOException {
        Set<Long> known = javaThreads.stream()
                .map(thread -> thread.bounds().end() + zones.guardBytes())
                .collect(Collectors.toSet());
        Map<String, PoolSighting> own = new TreeMap<>();
        for (KernelThread thread : KernelThread.of(Path.of("/proc/self"), zones.memory())) {
            Mapping stack = thread.stack().orElse(null);
            if (stack != null && !known.contains(stack.start()) && Owner.ofKernelName(thread.name()) == Owner.JVM) {
                long mark = new HighWaterMark(zones.memory(), 0).between(stack.start(), stack.end());
                long resident = zones.memory().residentBytes(stack.start(), stack.end());
                var pool = PoolSighting.of(
                        thread.name(),
                        Owner.JVM,
                        true,
                        stack.end() - mark,
                        stack.end() - stack.start(),
                        resident,
                        false);
                own.merge(pool.name(), pool, PoolSighting::beside);
            }
        }
        return own.values();
    }

    private void write(List<PoolSighting> allPools) throws IOException {
        List<TestSighting> newTests = tests.drain();
        List<StackSighting> allStacks = findStacks();
        boolean changed =
                finished || !newTests.isEmpty() || !allPools.equals(poolsWritten) || !allStacks.equals(stacksWritten);
        poolsWritten = allPools;
        stacksWritten = allStacks;
        var jvm = new JvmSighting(
                notes.launch(),
                zones.overheadBytes(),
                finished,
                pools.sawVirtualThreads(),
                allPools,
                allStacks,
                notes.setting());
        for (SightingFiles each : changed ? files : List.<SightingFiles>of()) {
            each.replace(jvm);
            if (!newTests.isEmpty()) {
                each.append(newTests);
            }
        }
    }

    private List<StackSighting> findStacks() throws IOException {
        try {
            return stacks.sightings(finished);
        } catch (UnsupportedOperationException unknownFrames) {
            return List.of(); // The figures stand without them, and the reports say that no stack was seen.
        }
    }
}
