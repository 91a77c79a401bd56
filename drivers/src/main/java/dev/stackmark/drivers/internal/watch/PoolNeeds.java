package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.internal.StackSizes;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.PoolSighting;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What the pools of a program say about the stack size that it needs. */
public final class PoolNeeds {
    private PoolNeeds() {}

    static ThreadPool of(TestId id, PoolSighting pool, ThreadPool.Sizing usual, long overheadBytes, long sampleBytes) {
        long peakBytes = ObservedRows.aligned(pool.peakBytes());
        return new ThreadPool(
                id,
                pool.owner() == Owner.PROGRAM
                        ? ThreadPool.Owner.PROGRAM
                        : pool.owner() == Owner.BUILD_TOOL ? ThreadPool.Owner.BUILD_TOOL : ThreadPool.Owner.JVM,
                pool.ownSize() ? ThreadPool.Sizing.OWN : usual,
                pool.threads(),
                peakBytes,
                overheadBytes,
                pool.stackBytes(),
                pool.residentBytes(),
                pool.reservedBytes(),
                pool.overflows(),
                Math.min(peakBytes, sampleBytes));
    }

    /** Those whose size the advised setting decides. */
    public static List<ThreadPool> settable(List<ThreadPool> pools) {
        return pools.stream()
                .filter(pool -> pool.owner() == ThreadPool.Owner.PROGRAM && pool.sizing() != ThreadPool.Sizing.OWN)
                .toList();
    }

    public static Optional<ThreadPool> neediest(List<ThreadPool> pools) {
        return settable(pools).stream().max(Comparator.comparingLong(ThreadPool::neededBytes));
    }

    static boolean anyOverflowed(List<ThreadPool> pools) {
        return settable(pools).stream().anyMatch(pool -> pool.overflows() > 0);
    }

    /**
     * There is none after an overflow, as nobody knows how far that thread would have gone. The margin is half the peak:
     * the JIT's frames were seen to take that much more in one run than in another.
     */
    static Optional<Advice> advice(List<ThreadPool> pools, long floorKb) {
        return neediest(pools)
                .filter(pool -> !anyOverflowed(pools))
                .map(pool -> StackSizes.advise(pool.id(), pool.neededBytes(), pool.peakBytes() / 2, floorKb));
    }
}
