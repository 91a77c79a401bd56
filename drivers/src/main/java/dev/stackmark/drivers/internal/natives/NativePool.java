package dev.stackmark.drivers.internal.natives;

import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The traced threads that share a row. */
record NativePool(TestId id, List<TracedThread> threads) {
    /** Unnamed threads share a row, yet the advice must cover those of the default size and no others. */
    Stream<NativePool> splitBySizing() {
        Map<Boolean, List<TracedThread>> byOwnSize =
                threads.stream().collect(Collectors.partitioningBy(thread -> thread.sizing() == ThreadPool.Sizing.OWN));
        if (byOwnSize.containsValue(List.of())) {
            return Stream.of(this);
        }
        return byOwnSize.entrySet().stream()
                .map(part -> new NativePool(
                        part.getKey() ? new TestId(id.file(), id.test() + " (own size)") : id, part.getValue()));
    }

    ThreadPool summary() {
        TracedThread tightest = threads.stream()
                .min(Comparator.comparingLong(
                        thread -> thread.stack().sizeBytes() - thread.stack().neededBytes()))
                .orElseThrow();
        TracedThread deepest = threads.stream().max(TracedThread.BY_PEAK).orElseThrow();
        long crowded = mostCrowdedMoment();
        return new ThreadPool(
                id,
                ThreadPool.Owner.PROGRAM,
                deepest.sizing(),
                threads.size(),
                deepest.stack().peakBytes(),
                deepest.stack().overheadBytes(),
                (tightest.stack().overflowed() ? tightest : deepest).stack().sizeBytes(),
                sumAt(crowded, TracedThread.Stack::residentBytes),
                sumAt(crowded, TracedThread.Stack::sizeBytes),
                threads.stream().filter(thread -> thread.stack().overflowed()).count(),
                sample().map(sample ->
                                Math.min(sample.depthBytes(), deepest.stack().peakBytes()))
                        .orElse(0L));
    }

    /** The deepest stack that was copied. */
    Optional<TracedThread.Sample> sample() {
        return threads.stream()
                .flatMap(thread -> thread.sample().stream())
                .max(Comparator.comparingLong(TracedThread.Sample::depthBytes));
    }

    private long mostCrowdedMoment() {
        var ends = new PriorityQueue<Long>();
        long moment = 0;
        int most = 0;
        for (TracedThread thread : threads.stream()
                .sorted(Comparator.comparingLong(TracedThread::born))
                .toList()) {
            ends.add(thread.ended());
            while (ends.element() < thread.born()) {
                ends.remove();
            }
            if (ends.size() > most) {
                most = ends.size();
                moment = thread.born();
            }
        }
        return moment;
    }

    private long sumAt(long moment, ToLongFunction<TracedThread.Stack> bytes) {
        return threads.stream()
                .filter(thread -> thread.born() <= moment && moment < thread.ended())
                .map(TracedThread::stack)
                .mapToLong(bytes)
                .sum();
    }
}
