package dev.stackmark.reports.internal.watch;

import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.reports.internal.document.Answers;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Gauges;
import dev.stackmark.reports.internal.document.Heading;
import dev.stackmark.reports.internal.document.Run;
import dev.stackmark.reports.internal.document.StackDrawing;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.TestColumns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report on a watched program: whole for a page, and brief for a terminal. */
public final class WatchPage {
    private static final int BRIEF_POOLS = 15;
    private static final int BRIEF_TESTS = 5;
    private static final int BRIEF_FRAMES = 24;
    private static final int PAGE_TESTS = 10;

    private final SweepResult result;
    private final PoolFindings findings;

    public WatchPage(Watched watched) {
        result = watched.result();
        findings = new PoolFindings(watched);
    }

    public Document whole() {
        List<ThreadPool> pools = findings.own();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Answers(List.of(findings.advice(), findings.memory())));
        blocks.addAll(findings.warnings());
        blocks.add(new Gauges(
                "bars",
                "How full each pool's stack was",
                "The dark part is the peak, and the light part what the thread needs besides.",
                pools.stream().map(WatchPage::gauge).toList()));
        blocks.add(table("pools", "Threads", pools).withNote(method()));
        List<TestUsage> tests = deepestTests(PAGE_TESTS);
        if (!tests.isEmpty()) {
            blocks.add(testTable(tests));
        }
        if (!result.traces().isEmpty()) {
            blocks.add(new Heading("The deepest stacks seen"));
            for (int i = 0; i < pools.size(); i++) {
                blocks.add(drawing(
                        "pool_" + i,
                        pools.get(i).id(),
                        PoolFindings.nameOf(pools.get(i).id()),
                        nearness(pools.get(i)),
                        i == 0));
            }
            for (int i = 0; i < tests.size(); i++) {
                TestUsage test = tests.get(i);
                blocks.add(drawing(
                        "test_" + i,
                        test.id(),
                        test.test(),
                        test.file() + " · " + Words.count(test.peakBytes(), "byte"),
                        false));
            }
        }
        if (!findings.others().isEmpty()) {
            blocks.add(table("others", "The JVM's own threads, and the build tool's", findings.others())
                    .withNote("The advice leaves these out."));
        }
        return new Document(title(), blocks, "pools");
    }

    /** The advice comes last, where it stays on the screen. */
    public Document brief() {
        List<ThreadPool> pools = findings.own();
        List<Block> blocks = new ArrayList<>();
        String more = pools.size() > BRIEF_POOLS
                ? " The page has " + Words.count(pools.size() - BRIEF_POOLS, "more pool") + "."
                : "";
        blocks.add(
                table("pools", "", pools.stream().limit(BRIEF_POOLS).toList()).withNote(method() + more));
        List<TestUsage> tests = deepestTests(BRIEF_TESTS);
        if (!tests.isEmpty()) {
            blocks.add(testTable(tests));
        }
        pools.stream()
                .limit(1)
                .filter(pool -> result.traces().containsKey(pool.id()))
                .forEach(pool -> {
                    List<String> lines = String.valueOf(result.traces().get(pool.id()))
                            .lines()
                            .toList();
                    Stream<String> rest =
                            Stream.of("(the page has the rest)").filter(text -> lines.size() > BRIEF_FRAMES);
                    blocks.add(Table.of(
                                    "stack",
                                    "",
                                    Stream.concat(lines.stream().limit(BRIEF_FRAMES), rest)
                                            .toList())
                            .with(Column.text(
                                    "The deepest stack seen on " + PoolFindings.nameOf(pool.id()),
                                    Function.<String>identity()))
                            .withNote(nearness(pool)));
                });
        blocks.addAll(findings.warnings());
        blocks.add(new Answers(List.of(findings.memory(), findings.advice())));
        return new Document(title(), blocks, "pools");
    }

    private String title() {
        return findings.own().stream()
                .findFirst()
                .map(pool ->
                        PoolFindings.nameOf(pool.id()) + " went deepest: " + (pool.overflows() > 0 ? "more than " : "")
                                + Words.bytes((double) pool.peakBytes()) + " of stack")
                .orElse("No thread of a program was seen");
    }

    private String method() {
        Environment environment = findings.info().environment();
        return "Observed in one run and not replayed: high-water marks"
                + (findings.isNative() ? "." : " in mode " + environment.mode() + ", on " + environment.jvm() + ".");
    }

    private static Gauges.Gauge gauge(ThreadPool pool) {
        String flag = PoolFindings.flagOf(pool);
        String detail =
                Words.count(pool.threads(), "thread") + " · peak " + Words.bytes((double) pool.peakBytes()) + " of "
                        + Words.bytes((double) pool.stackBytes()) + " · " + Words.bytes((double) pool.headroomBytes())
                        + " of headroom"
                        + (flag.isEmpty() ? "" : " · " + flag);
        return new Gauges.Gauge(
                PoolFindings.nameOf(pool.id()),
                detail,
                pool.peakBytes(),
                pool.overheadBytes(),
                Math.max(pool.stackBytes(), pool.neededBytes()),
                PoolFindings.toneOf(pool));
    }

    private static Table<ThreadPool> table(String id, String title, List<ThreadPool> pools) {
        return Table.of(id, title, pools)
                .with(Column.name("Pool", pool -> PoolFindings.nameOf(pool.id())))
                .with(Column.integer("Threads", "", ThreadPool::threads))
                .with(Column.integer("Peak", "bytes", ThreadPool::peakBytes))
                .with(Column.integer("Stack", "KiB", pool -> pool.stackBytes() / 1024))
                .with(Column.integer("Headroom", "KiB", pool -> pool.headroomBytes() / 1024))
                .with(Column.integer("Resident", "KiB", pool -> pool.residentBytes() / 1024))
                .with(Column.integer("Reserved", "KiB", pool -> pool.reservedBytes() / 1024))
                .with(Column.text("Note", WatchPage::note));
    }

    private static String note(ThreadPool pool) {
        return Stream.of(PoolFindings.flagOf(pool), pool.sizing() == ThreadPool.Sizing.OWN ? "own size" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private List<TestUsage> deepestTests(int count) {
        return result.tests().stream()
                .filter(row -> row.isOk() && !row.file().startsWith(TestUsage.THREADS))
                .sorted(Comparator.comparingLong(TestUsage::peakBytes).reversed())
                .limit(count)
                .toList();
    }

    private Table<TestUsage> testTable(List<TestUsage> deepest) {
        Map<Status, Long> counts = result.tests().stream()
                .filter(row ->
                        !row.file().startsWith(TestUsage.THREADS) && !row.test().equals(TestUsage.SET_UP))
                .collect(Collectors.groupingBy(TestUsage::status, TreeMap::new, Collectors.counting()));
        String tally = counts.entrySet().stream()
                .map(count ->
                        Words.grouped(count.getValue()) + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
        return Table.of("tests", "The deepest tests", deepest)
                .withNote("Of all tests: " + tally + ".")
                .with(TestColumns.identity(Function.identity()))
                .with(Column.number("Peak", "bytes", TestColumns::peak))
                .with(Column.text(
                        "Note",
                        test -> test.extras().otherThreadBytes() == test.peakBytes() ? "on another thread" : ""));
    }

    private static String nearness(ThreadPool pool) {
        if (pool.sampleBytes() == 0) {
            return "No stack of this pool was seen.";
        }
        return "Innermost frame first. It lay " + Words.count(pool.sampleBytes(), "byte") + " deep, which is "
                + 100 * pool.sampleBytes() / pool.peakBytes() + "% of the peak.";
    }

    private StackDrawing drawing(String id, TestId row, String title, String note, boolean open) {
        return new StackDrawing(
                id,
                title,
                note,
                Optional.ofNullable(result.traces().get(row)).map(Run::of).orElse(List.of()),
                open);
    }
}
