package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.StackSizes;
import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the results of files, modes and shards together. */
public final class Results {
    /** How many of the deepest tests keep the trace of their overflow, in all, and at most in each file. */
    static final int TRACED_TESTS = 10;

    /** A deeper test keeps its trace wherever it ranks, so that a gate which fails it can name its recursion. */
    private static final long TRACED_BYTES = 8 * 1024;

    private static final String LEFT_OUT = "the advice does not cover ";

    /** The size of thread that one test calls for. */
    private record Demand(TestId test, long threadBytes) {}

    private final Map<TestId, TestUsage> tests = new LinkedHashMap<>();
    private final Map<TestId, String> reasons = new HashMap<>();
    private final Map<TestId, FoldedTrace> traces = new HashMap<>();
    private final Set<String> caveats = new LinkedHashSet<>();
    private final List<Demand> demands = new ArrayList<>();

    /** The largest thread that a warm test needs. The frames above tests differ, so it need not be the deepest test's. */
    private long warmThreadBytes;

    private long usualOverheadBytes;

    /** Notes what all tests ran with. */
    void expect(Conditions conditions) {
        usualOverheadBytes = Math.max(usualOverheadBytes, conditions.overheadBytes());
        caveats.addAll(conditions.caveats());
    }

    void note(List<String> more) {
        caveats.addAll(more);
    }

    /** Adds a test that ran with the expected overhead. */
    void add(String file, String test, Finding finding) {
        TestUsage usage = finding.peakBytes() > 0
                ? TestUsage.measured(file, test, finding.peakBytes()).with(finding.extras())
                : TestUsage.unmeasured(file, test, finding.status());
        warmThreadBytes = Math.max(warmThreadBytes, finding.peakBytes() + finding.outerBytes() + usualOverheadBytes);
        put(usage, finding.reason(), finding.trace());
        if (finding.mostBytes() > 0) {
            demand(usage.id(), finding.mostBytes() + usualOverheadBytes);
        }
    }

    /**
     * Adds a result's tests. One that is here already, from another mode, is replaced if it is now worse.
     *
     * @param origin goes before the reasons of tests that were not measured
     */
    public void addWorst(SweepResult result, String origin) {
        SweepInfo info = result.info().orElseThrow();
        usualOverheadBytes = Math.max(usualOverheadBytes, info.overheadBytes());
        TestUsage.deepest(result.tests())
                .ifPresent(deepest ->
                        warmThreadBytes = Math.max(warmThreadBytes, deepest.peakBytes() + info.overheadBytes()));
        info.advice().ifPresent(advice -> demand(advice.deepest(), advice.smallestKb() * 1024));
        info.caveats().stream().filter(caveat -> !caveat.startsWith(LEFT_OUT)).forEach(caveats::add);
        for (TestUsage test : result.tests()) {
            TestUsage known = tests.get(test.id());
            if (known == null || (known.isOk() && (!test.isOk() || test.peakBytes() > known.peakBytes()))) {
                String reason = result.reasons().getOrDefault(test.id(), "");
                boolean differs = known != null && !test.isOk();
                put(
                        withExtrasOf(known, test),
                        differs ? origin + reason : reason,
                        Optional.ofNullable(result.traces().get(test.id())));
            } else {
                tests.put(test.id(), withExtrasOf(test, known));
            }
        }
    }

    private static TestUsage withExtrasOf(@Nullable TestUsage other, TestUsage test) {
        if (other == null || !test.isOk()) {
            return test;
        }
        Extras more = other.extras();
        return test.with(test.extras()
                .worst(new Extras(more.firstRunBytes(), more.otherThreadBytes(), more.levelBytes(), false)));
    }

    Optional<TestUsage> find(TestId test) {
        return Optional.ofNullable(tests.get(test));
    }

    String reasonOf(TestId test) {
        return reasons.getOrDefault(test, "");
    }

    /** A trace that is known stays if there is no new one. */
    void put(TestUsage test, String reason, Optional<FoldedTrace> trace) {
        tests.put(test.id(), test);
        reasons.compute(test.id(), (id, old) -> reason.isEmpty() ? null : reason);
        traces.compute(test.id(), (id, old) -> trace.orElse(old));
    }

    void remove(TestId test) {
        tests.remove(test);
        reasons.remove(test);
    }

    /** Has the advice cover a thread of this size. */
    void demand(TestId test, long threadBytes) {
        demands.add(new Demand(test, threadBytes));
    }

    /** The tests by file, with advice that is not yet proved. */
    public SweepResult finish(Environment environment, long floorKb, Optional<String> shard) {
        List<TestUsage> sorted = new ArrayList<>(tests.values());
        sorted.sort(Comparator.comparing(TestUsage::file));

        List<TestUsage> traced = sorted.stream()
                .filter(test -> traces.containsKey(test.id()))
                .sorted(Comparator.comparingLong(TestUsage::worstBytes).reversed())
                .toList();
        Map<TestId, FoldedTrace> keptTraces = new HashMap<>();
        for (TestUsage test : traced) {
            if (keptTraces.size() < TRACED_TESTS
                    || !test.isOk()
                    || test.peakBytes() >= TRACED_BYTES
                    || test.worstBytes() > Finding.CLASS_LOADING_BYTES) {
                keptTraces.put(test.id(), traces.get(test.id()));
            }
        }

        Optional<TestUsage> deepest = TestUsage.deepest(sorted);
        long overheadBytes = deepest.map(test -> warmThreadBytes - test.peakBytes())
                .filter(bytes -> bytes > 0)
                .orElse(usualOverheadBytes);
        Optional<Advice> advice = deepest.flatMap(test -> advise(environment.isNative(), test, floorKb));
        List<String> allCaveats = Stream.concat(advice.flatMap(any -> leftOut(sorted)).stream(), caveats.stream())
                .toList();
        return new SweepResult(
                sorted,
                Optional.of(new SweepInfo(environment, overheadBytes, advice, shard, allCaveats)),
                reasons,
                keptTraces);
    }

    /** On a JVM the margin is a quarter, as its worst frames were measured. A native program's is half its need. */
    private Optional<Advice> advise(boolean isNative, TestUsage deepest, long floorKb) {
        return demands.stream()
                .map(demand -> {
                    long smallestBytes = StackSizes.advise(demand.test, demand.threadBytes, 0, floorKb)
                                    .smallestKb()
                            * 1024;
                    TestId named = find(demand.test)
                            .filter(TestUsage::isOk)
                            .orElse(deepest)
                            .id();
                    return StackSizes.advise(
                            named, smallestBytes, isNative ? deepest.peakBytes() / 2 : smallestBytes / 4, floorKb);
                })
                .max(Comparator.comparingLong(Advice::smallestKb)
                        .thenComparingLong(advice -> find(advice.deepest())
                                .map(TestUsage::worstBytes)
                                .orElse(0L))
                        .thenComparing(advice -> advice.deepest().file(), Comparator.reverseOrder()));
    }

    private static Optional<String> leftOut(List<TestUsage> tests) {
        Map<Status, Long> counts = tests.stream()
                .filter(test -> !test.isOk() && test.status() != Status.SKIPPED)
                .collect(Collectors.groupingBy(TestUsage::status, TreeMap::new, Collectors.counting()));
        String tally = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
        return Optional.of(LEFT_OUT + "the tests that have no figure, which may need more: " + tally)
                .filter(text -> !counts.isEmpty());
    }
}
