package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A recursive test, and how deep its recursion could go on a default stack.
 *
 * @param levels how deep it went in its trace; 0 if none was kept, and then all of its need counts as fixed
 */
public record Recursion(NamedSweep sweep, TestUsage test, long levels) {
    private static final long X86_KB = 1024;
    private static final long ARM_KB = 2040;
    private static final long NATIVE_KB = 8192;

    /** The table of the recursions that have least room, if there is any. */
    public static Optional<Table<Recursion>> table(List<NamedSweep> sweeps, int mostOfEach) {
        List<Recursion> all = sweeps.stream()
                .flatMap(sweep -> sweep.measured()
                        .flatMap(test -> of(sweep, test).stream())
                        .sorted(Comparator.comparingLong(Recursion::levelsThatFit))
                        .limit(mostOfEach))
                .toList();
        return Optional.of(Table.of("recursion", "Depth that fits a default stack", all)
                        .withNote(
                                "A level's bytes are measured, in the worst mode that was run. The levels that fit are worked"
                                        + " out: the default stack, less the thread's overhead and what the test needs outside its recursion.")
                        .with(Column.name("Variant", it -> it.sweep.name()))
                        .with(TestColumns.identity(Recursion::test))
                        .with(Column.integer("Level", "bytes", Recursion::levelBytes))
                        .with(Column.number("Levels run", "", it -> TestColumns.ifKnown(it.levels)))
                        .with(Column.integer("Default stack", "KiB", Recursion::defaultKb))
                        .with(Column.integer("Levels that fit", "", Recursion::levelsThatFit)))
                .filter(table -> table.size() > 0);
    }

    public static Optional<Recursion> of(NamedSweep sweep, TestUsage test) {
        if (test.extras().levelBytes() == 0) {
            return Optional.empty();
        }
        long levels = sweep.trace(test).stream()
                .flatMap(trace -> trace.runs().stream())
                .filter(run -> run.repeats() > 1)
                .max(Comparator.comparingLong(
                        run -> (long) run.repeats() * run.frames().size()))
                .map(FoldedTrace.Run::repeats)
                .orElse(0);
        return Optional.of(new Recursion(sweep, test, levels));
    }

    private long levelBytes() {
        return test.extras().levelBytes();
    }

    private long defaultKb() {
        if (sweep.isNative()) {
            return NATIVE_KB;
        }
        String platform =
                sweep.info().map(info -> info.environment().platform()).orElse("");
        return platform.endsWith("aarch64") || platform.endsWith("arm64") ? ARM_KB : X86_KB;
    }

    private long levelsThatFit() {
        long fixedBytes = Math.max(0, test.worstBytes() - levels * levelBytes());
        long overheadBytes = sweep.info().map(SweepInfo::overheadBytes).orElse(0L);
        return Math.max(0, defaultKb() * 1024 - overheadBytes - fixedBytes) / levelBytes();
    }

    @Override
    public String toString() {
        return Words.count(levelBytes(), "byte") + " a level, so " + Words.count(levelsThatFit(), "level")
                + " would fit the default stack of " + Words.grouped(defaultKb()) + " KiB";
    }
}
