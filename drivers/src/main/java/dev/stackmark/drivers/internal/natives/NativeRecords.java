package dev.stackmark.drivers.internal.natives;

import dev.stackmark.drivers.internal.StackSizes;
import dev.stackmark.drivers.internal.natives.unwind.Backtrace;
import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.ThreadPool.Sizing;
import dev.stackmark.records.intermodule.threads.Watched;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The records of one watched run of native programs. */
final class NativeRecords {
    private static final int MOST_TRACES = 10;

    /** Starting a program takes about this much, so a trace of less would cost a run of gdb to show its loader. */
    private static final long SHALLOW_BYTES = 8192;

    /** glibc's {@code PTHREAD_STACK_MIN}. */
    private static final long SMALLEST_KB = 16;

    private final TracedRun run;
    private final List<NativePool> pools;
    private final List<ThreadPool> summaries;

    NativeRecords(TracedRun run) {
        this.run = run;
        boolean several =
                run.threads().stream().map(TracedThread::program).distinct().count() > 1;
        Map<TestId, List<TracedThread>> byRow = run.threads().stream()
                .collect(Collectors.groupingBy(
                        thread ->
                                new TestId(TestUsage.THREADS + (several ? " " + thread.program() : ""), thread.pool()),
                        () -> new TreeMap<>(Comparator.comparing(TestId::file).thenComparing(TestId::test)),
                        Collectors.toList()));
        pools = byRow.entrySet().stream()
                .flatMap(row -> new NativePool(row.getKey(), row.getValue()).splitBySizing())
                .toList();
        summaries = pools.stream().map(NativePool::summary).toList();
    }

    Watched watched() {
        List<TestUsage> rows = new ArrayList<>();
        Map<TestId, String> reasons = new HashMap<>();
        for (ThreadPool pool : summaries) {
            TestId id = pool.id();
            if (pool.overflows() == 0) {
                rows.add(TestUsage.measured(id.file(), id.test(), pool.peakBytes()));
            } else {
                rows.add(TestUsage.unmeasured(id.file(), id.test(), Status.UNBOUNDED));
                reasons.put(id, "it overflowed its stack of " + pool.stackBytes() / 1024 + " KiB");
            }
        }
        return new Watched(new SweepResult(rows, Optional.of(info()), reasons, traces()), summaries);
    }

    /** There is no advice after an overflow, as nobody knows how far that thread would have gone. */
    private SweepInfo info() {
        List<ThreadPool> settable =
                summaries.stream().filter(pool -> pool.sizing() != Sizing.OWN).toList();
        Optional<ThreadPool> neediest = settable.stream().max(Comparator.comparingLong(ThreadPool::neededBytes));
        Optional<Advice> advice = neediest.filter(any -> settable.stream().allMatch(pool -> pool.overflows() == 0))
                .map(pool -> StackSizes.advise(pool.id(), pool.neededBytes(), pool.peakBytes() / 2, SMALLEST_KB));
        var environment = new Environment(
                "none", Conditions.thisPlatform(), Environment.NATIVE_MODE, "", "", Environment.HIGH_WATER_MARK);
        long overheadBytes = neediest.map(ThreadPool::overheadBytes).orElse(0L);
        return new SweepInfo(environment, overheadBytes, advice, Optional.empty(), caveats());
    }

    private List<String> caveats() {
        var sizes = new SizeNotes();
        run.threads().forEach(sizes::add);
        List<String> caveats = new ArrayList<>(sizes.notes());
        caveats.addAll(run.gaps());
        run.samplingObstacle().ifPresent(caveats::add);
        Backtrace.obstacle().ifPresent(caveats::add);
        return caveats;
    }

    private Map<TestId, FoldedTrace> traces() {
        List<NativePool> deepestFirst = pools.stream()
                .filter(pool -> pool.sample().isPresent())
                .sorted(Comparator.comparingLong(
                        pool -> -pool.sample().orElseThrow().depthBytes()))
                .limit(MOST_TRACES)
                .toList();
        Map<TestId, FoldedTrace> traces = new HashMap<>();
        for (NativePool pool : deepestFirst) {
            TracedThread.Sample sample = pool.sample().orElseThrow();
            if (traces.isEmpty() || sample.depthBytes() > SHALLOW_BYTES) {
                List<String> frames = Backtrace.of(sample.files());
                if (!frames.isEmpty()) {
                    traces.put(pool.id(), FoldedTrace.fold(frames));
                }
            }
        }
        return traces;
    }
}
