package dev.stackmark.reports.internal.gate;

import static java.util.stream.Collectors.toSet;

import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Change;
import dev.stackmark.reports.internal.stack.NamedSweep;
import dev.stackmark.reports.internal.stack.Need;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.Provenance;
import dev.stackmark.reports.internal.stack.Shift;
import dev.stackmark.reports.internal.stack.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Ways in which a sweep can be worse than its baseline although no test is: tests were lost, or went unjudged. */
record Doubts(Pairing pairing, Tolerance tolerance) {
    List<String> all() {
        return Stream.of(
                        shards(),
                        cutBaseline(),
                        removedFiles(),
                        removedTests(),
                        deeperSuite().map(this::describe))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> shards() {
        Optional<String> before = shard(pairing.before());
        Optional<String> after = shard(pairing.after());
        if (before.equals(after)) {
            return Optional.empty();
        }
        return after.map(it -> pairing.after().name() + " is only shard " + it)
                .or(() -> before.map(it -> "the baseline is only shard " + it))
                .map(text -> text
                        + " of a sweep, so the other tests are not judged; join the shards with \"stackmark merge\"");
    }

    private static Optional<String> shard(NamedSweep sweep) {
        return sweep.info().flatMap(SweepInfo::shard).map(Provenance::fraction).filter(it -> !it.equals("1/1"));
    }

    private Optional<String> cutBaseline() {
        return pairing.before().completeness().problem().map(problem -> "the baseline " + problem);
    }

    private Optional<String> removedFiles() {
        List<TestUsage> tests = removed(false);
        List<String> files = tests.stream().map(TestUsage::file).distinct().toList();
        return Optional.of(Words.count(files.size(), "file") + " with " + Words.count(tests.size(), "test")
                        + (files.size() == 1 ? " was" : " were") + " removed, or ran no test: " + Words.firstFew(files))
                .filter(text -> !files.isEmpty());
    }

    private Optional<String> removedTests() {
        List<TestId> tests = removed(true).stream().map(TestUsage::id).toList();
        return Optional.of(Words.count(tests.size(), "test") + (tests.size() == 1 ? " was" : " were")
                        + " removed, or did not run: " + Words.firstFew(tests))
                .filter(text -> !tests.isEmpty());
    }

    /** Rows that are no tests come and go: a pool is not always started, and a broken file is mended. */
    private List<TestUsage> removed(boolean fileRemains) {
        Set<String> files = pairing.after().tests().stream()
                .filter(NamedSweep::isTest)
                .map(TestUsage::file)
                .collect(toSet());
        return pairing.removed().stream()
                .filter(test -> NamedSweep.isTest(test) && files.contains(test.file()) == fileRemains)
                .toList();
    }

    /** A test that had no figure to be held to, and what it did to the greatest need of the suite. */
    record Newcomer(TestUsage test, Shift shift) {}

    /** Replayed figures are also held to each other alone, as class loading would hide their growth. */
    Optional<Newcomer> deeperSuite() {
        if (!pairing.hasBaseline()) {
            return Optional.empty();
        }
        NamedSweep before = pairing.before();
        long deepest = before.measured().mapToLong(TestUsage::worstBytes).max().orElse(0);
        long deepestReplayed = before.measured()
                .filter(test -> !before.isObserved(test))
                .mapToLong(TestUsage::peakBytes)
                .max()
                .orElse(deepest);
        return newcomers()
                .flatMap(test -> before.needs().stream().map(need -> {
                    boolean observed = need != Need.PEAK
                            || before.isObserved()
                            || pairing.after().isObserved(test);
                    return new Newcomer(
                            test,
                            new Shift(
                                    need,
                                    observed ? deepest : deepestReplayed,
                                    need.bytes(test),
                                    observed ? Shift.Footing.OBSERVED : Shift.Footing.REPLAYED));
                }))
                .filter(it -> tolerance.grewTooMuch(it.shift))
                .max(Comparator.comparingLong(it -> it.shift.after()));
    }

    /** Version 0.1.0 did not measure set-up, so against its files such a row is no news. */
    private Stream<TestUsage> newcomers() {
        boolean knowsSetUp = pairing.before().knows(Need.OTHER_THREAD)
                || pairing.before().tests().stream().anyMatch(row -> row.test().equals(TestUsage.SET_UP));
        Stream<TestUsage> repaired = pairing.common().stream()
                .filter(change -> !change.before().isOk())
                .map(Change::after);
        return Stream.concat(pairing.added().stream(), repaired)
                .filter(row -> row.isOk() && (knowsSetUp || !row.test().equals(TestUsage.SET_UP)));
    }

    private String describe(Newcomer newcomer) {
        return "the suite's deepest need grew from " + Words.grouped(newcomer.shift.before()) + " to "
                + Words.count(newcomer.shift.after(), "byte") + " through " + newcomer.test.id()
                + ", which is new, renamed or newly measured";
    }
}
