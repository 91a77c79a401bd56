package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.internal.StackSizes;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.sighting.StackSighting;
import dev.stackmark.recorder.intermodule.sighting.TestSighting;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows of {@code stack.usage} for what was observed, with their reasons and traces. */
final class ObservedRows {
    private static final long ALIGNMENT = 16;
    private static final String PARALLEL = "tests ran beside it, so work on other threads could not be charged to it";
    private static final String ON_PURPOSE = "it passes although it overflows its stack";

    private final Map<TestId, TestUsage> rows = new LinkedHashMap<>();
    private final Map<TestId, String> reasons = new HashMap<>();
    private final Map<TestId, FoldedTrace> traces = new HashMap<>();

    static long aligned(long bytes) {
        return StackSizes.roundUp(Math.max(1, bytes), ALIGNMENT);
    }

    void addPool(ThreadPool pool) {
        TestId id = pool.id();
        if (pool.overflows() == 0) {
            keep(TestUsage.measured(id.file(), id.test(), pool.peakBytes()), "");
        } else {
            keep(
                    TestUsage.unmeasured(id.file(), id.test(), Status.UNBOUNDED),
                    "it overflowed its stack of " + pool.stackBytes() / 1024 + " KiB");
        }
    }

    void addTest(String file, TestSighting test) {
        String name = test.isSetUp() ? TestUsage.SET_UP : test.name();
        if (test.result() != TestSighting.Result.PASSED) {
            Status status = test.result() == TestSighting.Result.FAILED ? Status.FAILED : Status.SKIPPED;
            keep(TestUsage.unmeasured(file, name, status), test.reason());
        } else if (test.overflowed()) {
            keep(TestUsage.unmeasured(file, name, Status.UNBOUNDED), ON_PURPOSE);
        } else {
            long otherBytes = test.otherBytes() == 0 ? 0 : aligned(test.otherBytes());
            keep(
                    TestUsage.measured(file, name, aligned(Math.max(test.ownBytes(), otherBytes)))
                            .with(new Extras(0, otherBytes, 0, false)),
                    test.parallel() ? PARALLEL : "");
        }
    }

    void addTrace(TestId id, StackSighting stack) {
        List<String> frames = new ArrayList<>(stack.frames());
        if (!stack.whole()) {
            frames.add("(outer frames that later calls have overwritten)");
        }
        traces.put(id, FoldedTrace.fold(frames));
    }

    Optional<TestUsage> find(TestId id) {
        return Optional.ofNullable(rows.get(id));
    }

    SweepResult finish(SweepInfo info) {
        List<TestUsage> sorted = new ArrayList<>(rows.values());
        sorted.sort(Comparator.comparing(TestUsage::file).thenComparing(TestUsage::test));
        return new SweepResult(sorted, Optional.of(info), reasons, traces);
    }

    /** Of several runs of one test, the worst stands. */
    private void keep(TestUsage row, String reason) {
        TestUsage known = rows.get(row.id());
        if (known == null || severity(row) > severity(known)) {
            rows.put(row.id(), row);
            reasons.compute(row.id(), (id, old) -> reason.isEmpty() ? null : reason);
        }
    }

    private static long severity(TestUsage row) {
        return row.isOk() ? row.peakBytes() : row.status() == Status.SKIPPED ? 0 : Long.MAX_VALUE;
    }
}
