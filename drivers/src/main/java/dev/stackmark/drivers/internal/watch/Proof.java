package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.internal.StackSizes;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.Watched;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs a command again on the advised size, and raises that until no thread overflows or comes close. */
public final class Proof {
    private static final long LARGEST_KB = 256 * 1024;
    private static final int MOST_SIZES = 8;

    private final WatchedRun.Request request;
    private final WatchedRun first;
    private final Watched records;
    private final int runs;
    private final Progress progress;

    /** The advice of the run that needed most. */
    private Optional<Advice> advice;

    /** The last run, which has the figures of pools that overflowed at first. */
    private Watched latest;

    public Proof(WatchedRun.Request request, WatchedRun first, int runs, Progress progress) {
        this.request = request;
        this.first = first;
        this.runs = runs;
        this.progress = progress;
        records = first.records().orElseThrow();
        latest = records;
        advice = infoOf(records).advice();
    }

    /** The first run's records, with the advice proved, or with the reason why it is not. */
    public Watched attempt() {
        if (PoolNeeds.settable(records.pools()).isEmpty()) {
            return records;
        }
        if (!first.canSetStacks()) {
            return unproved("it needs the tracer");
        }
        long kb = advice.map(Advice::suggestedKb).orElseGet(() -> doubled(records));
        for (int size = 1, passed = 0; size <= MOST_SIZES && kb <= LARGEST_KB; ) {
            progress.note("proof " + (passed + 1) + " of " + runs + ", on " + kb + " KiB");
            WatchedRun run = WatchedRun.of(request.onStack(kb, first));
            Watched seen = run.records()
                    .filter(found -> !PoolNeeds.settable(found.pools()).isEmpty())
                    .orElse(null);
            if (seen == null || run.ending().interrupted()) {
                return unproved(
                        run.ending().interrupted()
                                ? "it was interrupted"
                                : "the command ran no program the second time");
            }
            long wantedKb = take(seen, kb);
            if (wantedKb > kb) {
                kb = wantedKb;
                size++;
                passed = 0;
            } else if (run.ending().failed() && !first.ending().failed()) {
                return unproved("on " + kb + " KiB the command failed, with no overflow to blame");
            } else if (++passed == runs) {
                return proved(kb, run.ending().failed());
            }
        }
        return unproved("threads overflowed every size that was tried, as an endless recursion does");
    }

    /** Returns the size to go on with. The marks decide, as the C library may hand out a larger stack than was asked for. */
    private long take(Watched seen, long kb) {
        latest = seen;
        Advice own = infoOf(seen).advice().orElse(null);
        if (own == null) {
            return Math.max(2 * kb, doubled(seen));
        }
        if (advice.filter(known -> known.smallestKb() >= own.smallestKb()).isEmpty()) {
            advice = Optional.of(own);
        }
        return own.smallestKb() * 10 > kb * 9 ? own.suggestedKb() : kb;
    }

    private static long doubled(Watched overflowed) {
        long bytes = PoolNeeds.neediest(overflowed.pools()).orElseThrow().neededBytes();
        return StackSizes.roundUp(2 * bytes / 1024, 64);
    }

    private Watched proved(long kb, boolean failing) {
        Advice found = advice.orElseThrow();
        String proof = "no thread overflowed in " + runs + (runs == 1 ? " run" : " runs")
                + " of the command on that size" + (failing ? ", though it fails for another reason" : "");
        return with(Optional.of(new Advice(found.smallestKb(), kb, found.deepest(), proof)), List.of());
    }

    private Watched unproved(String why) {
        boolean refuted = PoolNeeds.anyOverflowed(latest.pools());
        return with(refuted ? Optional.empty() : advice, List.of("the proof failed: " + why));
    }

    private Watched with(Optional<Advice> finalAdvice, List<String> moreCaveats) {
        SweepInfo info = infoOf(records);
        List<String> caveats =
                Stream.concat(info.caveats().stream(), moreCaveats.stream()).toList();
        var newInfo = new SweepInfo(info.environment(), info.overheadBytes(), finalAdvice, info.shard(), caveats);
        SweepResult result = records.result();
        Map<TestId, String> reasons = new HashMap<>(result.reasons());
        List<TestUsage> rows =
                result.tests().stream().map(row -> completed(row, reasons)).toList();

        // An overflow wipes its frames out as it unwinds, so a run that went well shows more.
        Map<TestId, FoldedTrace> traces = new HashMap<>(result.traces());
        List<ThreadPool> pools = new ArrayList<>(records.pools());
        for (ThreadPool later : latest.pools()) {
            pools.replaceAll(pool -> {
                FoldedTrace trace = latest.result().traces().get(pool.id());
                if (!pool.id().equals(later.id()) || trace == null || later.sampleBytes() <= pool.sampleBytes()) {
                    return pool;
                }
                traces.put(pool.id(), trace);
                return pool.withSample(Math.min(pool.peakBytes(), later.sampleBytes()));
            });
        }
        return new Watched(new SweepResult(rows, Optional.of(newInfo), reasons, traces), pools);
    }

    private TestUsage completed(TestUsage row, Map<TestId, String> reasons) {
        if (row.status() != Status.UNBOUNDED || !row.file().startsWith(TestUsage.THREADS)) {
            return row;
        }
        Optional<TestUsage> later = latest.result().tests().stream()
                .filter(other -> other.isOk() && other.id().equals(row.id()))
                .findFirst();
        later.ifPresent(found -> reasons.computeIfPresent(
                row.id(), (id, reason) -> reason + "; its peak is from a run on a larger one"));
        return later.orElse(row);
    }

    private static SweepInfo infoOf(Watched watched) {
        return watched.result().info().orElseThrow();
    }
}
