package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sweeps in a row, each set against the one before it. */
public record Comparison(List<NamedSweep> sweeps, List<Pairing> steps) {

    public static final String HOW_TO_READ =
            "d/ is what each test saves against the row before: positive means less stack.";

    private static final int RECURSIONS_SHOWN = 5;

    private record Row(NamedSweep sweep, Optional<Pairing> step, Distribution own, Distribution savings) {}

    public static Comparison of(List<NamedSweep> sweeps) {
        return new Comparison(
                sweeps,
                IntStream.range(1, sweeps.size())
                        .mapToObj(i -> Pairing.of(sweeps.get(i - 1), sweeps.get(i)))
                        .toList());
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>(warnings());
        blocks.add(crashSizes());
        blocks.add(peaks());
        worst().ifPresent(blocks::add);
        if (!steps.isEmpty()) {
            blocks.add(leftOut());
        }
        Recursion.table(sweeps, RECURSIONS_SHOWN).ifPresent(blocks::add);
        blocks.addAll(Provenance.blocks(sweeps));
        return new Document("Stack comparison", blocks);
    }

    /** The table of the 2002 paper. */
    public Table<?> crashSizes() {
        return Table.of("crash_kb", "Crash size, in KiB", rows(NamedSweep::crashKb, TestUsage::crashKb))
                .withNote(steps.isEmpty() ? "" : HOW_TO_READ)
                .with(Column.name("Variant", row -> row.sweep().name()))
                .with(statistics(2))
                .with(savings(2))
                .with(Column.integer("Tests", "", row -> row.own().count()))
                .with(count("Compared", Pairing::comparedCount))
                .with(count("Left out", Pairing::leftOutCount));
    }

    public Table<?> peaks() {
        return needs("peak_bytes", "Stack need, in bytes", rows(NamedSweep::peakBytes, TestUsage::peakBytes));
    }

    /** Absent if no test has a figure for its first run or for other threads. */
    public Optional<Table<?>> worst() {
        if (sweeps.stream().noneMatch(NamedSweep::hasOtherNeeds)) {
            return Optional.empty();
        }
        boolean alike =
                sweeps.stream().map(it -> it.knows(Need.FIRST_RUN)).distinct().count() == 1;
        return Optional.of(needs(
                        "worst_bytes",
                        "Worst need in any run and on any thread, in bytes",
                        rows(NamedSweep::worstBytes, TestUsage::worstBytes))
                .withNote(alike ? "" : "Not all of these sweeps measured first runs, so the rows are not alike."));
    }

    private static Table<Row> needs(String id, String title, List<Row> rows) {
        return Table.of(id, title, rows)
                .with(Column.name("Variant", row -> row.sweep().name()))
                .with(statistics(1))
                .with(Column.decimal("Median", "", 0, row -> row.own().median()))
                .with(Column.decimal("P99", "", 0, row -> row.own().percentile(99)))
                .with(savings(1));
    }

    /** Says where a difference may come from the conditions, and not from the build. */
    public List<Note> warnings() {
        return steps.stream()
                .flatMap(step -> step.mismatches().stream()
                        .map(mismatch -> "Between " + step.before().name() + " and "
                                + step.after().name() + ", " + mismatch + "."))
                .map(text -> new Note(text, Tone.WARNING))
                .toList();
    }

    private Note leftOut() {
        long count = steps.stream().mapToLong(Pairing::leftOutCount).sum();
        String across = steps.size() > 1 ? " over " + steps.size() + " comparisons" : "";
        return Note.of("Only tests that are ok on both sides are compared: " + Words.count(count, "test") + " left out"
                + across + ".");
    }

    private List<Row> rows(Function<NamedSweep, Distribution> own, ToLongFunction<TestUsage> figure) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < sweeps.size(); i++) {
            Optional<Pairing> step = i == 0 ? Optional.empty() : Optional.of(steps.get(i - 1));
            Distribution savings =
                    step.map(it -> it.savings(figure)).orElseGet(() -> new Distribution(LongStream.empty()));
            rows.add(new Row(sweeps.get(i), step, own.apply(sweeps.get(i)), savings));
        }
        return rows;
    }

    private static List<Column<Row>> statistics(int decimals) {
        return minMaxAvg("", Row::own, decimals);
    }

    private static List<Column<Row>> savings(int decimals) {
        return minMaxAvg("d/", Row::savings, decimals).stream()
                .map(column -> column.as(Kind.SAVING))
                .toList();
    }

    private static List<Column<Row>> minMaxAvg(String prefix, Function<Row, Distribution> of, int decimals) {
        return List.of(
                Column.decimal(prefix + "Min", "", 0, row -> of.apply(row).min()),
                Column.decimal(prefix + "Max", "", 0, row -> of.apply(row).max()),
                Column.decimal(
                        prefix + "Avg", "", decimals, row -> of.apply(row).mean()));
    }

    private static Column<Row> count(String label, Function<Pairing, Long> count) {
        return Column.number(
                label, "", row -> row.step().map(count).map(Cell::of).orElse(Cell.EMPTY));
    }
}
