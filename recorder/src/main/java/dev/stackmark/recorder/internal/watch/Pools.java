package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.PoolSighting;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sums threads up by pool, so that memory grows with the number of pools and not with that of threads. */
final class Pools {
    /** Names with more than digits that vary, such as a UUID, would make a pool of each thread. */
    private static final int MOST_POOLS = 1000;

    private static final String FURTHER_POOLS = "(further pools)";

    private final Map<String, PoolSighting> past = new HashMap<>();
    private boolean virtualThreads;

    synchronized void addEnded(TrackedThread thread) {
        if (thread.owner() != Owner.AGENT) {
            PoolSighting pool = sightingOf(thread);
            past.merge(pool.name(), pool, PoolSighting::then);
        }
    }

    /** All pools so far, given the threads that are alive. */
    synchronized List<PoolSighting> with(List<TrackedThread> alive) {
        Map<String, PoolSighting> present = new HashMap<>();
        for (TrackedThread thread : alive) {
            // The thread that ends the JVM is the main thread under another name.
            if (thread.owner() != Owner.AGENT
                    && !thread.hasEnded()
                    && !thread.thread().getName().equals("DestroyJavaVM")) {
                PoolSighting pool = sightingOf(thread);
                present.merge(pool.name(), pool, PoolSighting::beside);
            }
        }
        Map<String, PoolSighting> all = new TreeMap<>(past);
        present.forEach((name, pool) -> {
            all.merge(name, pool, PoolSighting::then);
            past.merge(name, pool.memoryOnly(), PoolSighting::then);
        });
        // A thread that has changed its name leaves a pool with no threads.
        return all.values().stream().filter(pool -> pool.threads() > 0).toList();
    }

    synchronized boolean sawVirtualThreads() {
        return virtualThreads;
    }

    private PoolSighting sightingOf(TrackedThread thread) {
        virtualThreads |= thread.carriesVirtualThreads();
        PoolSighting pool = PoolSighting.of(
                thread.thread().getName(),
                thread.owner(),
                thread.bounds().ownSize(),
                thread.peakBytes(),
                thread.bounds().size(),
                thread.residentBytes(),
                thread.hasOverflowed());
        return past.size() < MOST_POOLS || past.containsKey(pool.name()) ? pool : pool.renamed(FURTHER_POOLS);
    }
}
