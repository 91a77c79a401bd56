package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts the results of files, modes and shards together. */
public final class Results {
    /** How many of the deepest tests keep the trace of their overflow. */
    static final int TRACED_TESTS = 10;

    private static final long PAGE_KB = 4;
    private static final long SUGGESTION_STEP_KB = 64;

    private final Map<TestId, TestUsage> tests = new LinkedHashMap<>();
    private final Map<TestId, String> reasons = new HashMap<>();
    private final Map<TestId, FoldedTrace> traces = new HashMap<>();
    /** The largest thread that a test needs. The frames above tests differ, so it need not be the deepest test's. */
    private long threadBytes;

    private long usualOverheadBytes;

    /** The smallest stack in whole pages, and that plus half the deepest need, but at least 64 KiB, as a margin. */
    private static Advice advise(TestUsage deepest, long overheadBytes, long floorKb) {
        long neededKb = roundUp(deepest.peakBytes() + overheadBytes, 1024) / 1024;
        long smallestKb = Math.max(floorKb, roundUp(neededKb, PAGE_KB));
        long marginKb = Math.max(SUGGESTION_STEP_KB, deepest.peakBytes() / 2048);
        return new Advice(smallestKb, roundUp(smallestKb + marginKb, SUGGESTION_STEP_KB), deepest.id());
    }

    private static long roundUp(long number, long unit) {
        return (number + unit - 1) / unit * unit;
    }

    /** Notes the overhead to report if no test is measured. */
    void expect(long overheadBytes) {
        usualOverheadBytes = Math.max(usualOverheadBytes, overheadBytes);
    }

    /** Adds a test that ran with the expected overhead. */
    void add(String file, String test, Finding finding) {
        threadBytes = Math.max(threadBytes, finding.peakBytes() + finding.outerBytes() + usualOverheadBytes);
        TestUsage usage = finding.peakBytes() > 0
                ? TestUsage.measured(file, test, finding.peakBytes())
                : TestUsage.unmeasured(file, test, finding.status());
        put(usage, finding.reason(), finding.trace());
    }

    /**
     * Adds a result's tests. One that is here already, from another mode, is replaced if it is now worse.
     *
     * @param origin goes before the reasons of tests that were not measured
     */
    public void addWorst(SweepResult result, String origin) {
        long overheadBytes = result.info().orElseThrow().overheadBytes();
        expect(overheadBytes);
        TestUsage.deepest(result.tests())
                .ifPresent(deepest -> threadBytes = Math.max(threadBytes, deepest.peakBytes() + overheadBytes));
        for (TestUsage test : result.tests()) {
            TestUsage known = tests.get(test.id());
            if (known == null || (known.isOk() && (!test.isOk() || test.peakBytes() > known.peakBytes()))) {
                String reason = result.reasons().getOrDefault(test.id(), "");
                boolean differs = known != null && !test.isOk();
                put(
                        test,
                        differs ? origin + reason : reason,
                        Optional.ofNullable(result.traces().get(test.id())));
            }
        }
    }

    private void put(TestUsage test, String reason, Optional<FoldedTrace> trace) {
        tests.put(test.id(), test);
        reasons.compute(test.id(), (id, old) -> reason.isEmpty() ? null : reason);
        traces.compute(test.id(), (id, old) -> trace.orElse(null));
    }

    /** The tests by file, with advice for the deepest. */
    public SweepResult finish(Environment environment, long floorKb, Optional<String> shard) {
        List<TestUsage> sorted = new ArrayList<>(tests.values());
        sorted.sort(Comparator.comparing(TestUsage::file));
        Map<TestId, FoldedTrace> deepestTraces = new HashMap<>();
        sorted.stream()
                .filter(test -> traces.containsKey(test.id()))
                .sorted(Comparator.comparingLong(TestUsage::peakBytes).reversed())
                .limit(TRACED_TESTS)
                .forEach(test -> deepestTraces.put(test.id(), traces.get(test.id())));
        Optional<TestUsage> deepest = TestUsage.deepest(sorted);
        long overheadBytes = deepest.map(test -> threadBytes - test.peakBytes()).orElse(usualOverheadBytes);
        Optional<Advice> advice = deepest.map(test -> advise(test, overheadBytes, floorKb));
        var info = new SweepInfo(environment, overheadBytes, advice, shard);
        return new SweepResult(sorted, Optional.of(info), reasons, deepestTraces);
    }
}
