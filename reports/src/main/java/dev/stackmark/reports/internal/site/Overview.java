package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Heading;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Comparison;
import dev.stackmark.reports.internal.stack.Distribution;
import dev.stackmark.reports.internal.stack.Provenance;
import dev.stackmark.reports.internal.stack.Recursion;
import java.util.ArrayList;
import java.util.List;

/** The first page: the answers, then a little of each other page. */
record Overview(Study study) {

    private static final int MOVEMENTS_SHOWN = 5;

    Document document() {
        Headlines headlines = new Headlines(study);
        List<Block> blocks = new ArrayList<>();
        blocks.add(Note.of(scope()));
        blocks.addAll(study.comparison().warnings());
        blocks.add(headlines.answers());
        blocks.addAll(Provenance.warnings(study.sweeps()));
        blocks.add(variants());
        blocks.add(OverviewCharts.of(study));
        if (!study.sweeps().isEmpty()) {
            comparison(blocks);
            deepest(blocks);
            movements(blocks);
            coverage(blocks);
        }
        return new Document(headlines.title(), blocks);
    }

    private String scope() {
        List<String> parts =
                new ArrayList<>(List.of(Words.count(study.subjects().size(), "variant")));
        study.sweeps().stream()
                .mapToInt(sweep -> sweep.tests().size())
                .max()
                .ifPresent(tests -> parts.add(Words.count(tests, "test")));
        List<String> conditions = study.sweeps().stream()
                .flatMap(sweep -> sweep.info().stream())
                .map(info -> conditions(info.environment()))
                .distinct()
                .toList();
        if (conditions.size() == 1) {
            parts.addAll(conditions);
        }
        return String.join(" · ", parts);
    }

    private static String conditions(Environment it) {
        return (it.jvm().equals("none") ? "" : it.jvm() + " · ") + it.platform() + " · mode " + it.mode()
                + (it.isObserved() ? " · observed" : " · replayed");
    }

    /** Leaves out the columns that no variant has a figure for. */
    private Table<Contender> variants() {
        Movements movements = study.movements();
        Speeds speeds = study.speeds();
        List<Column<Contender>> columns = List.of(
                Column.name("Variant", Contender::name),
                Column.<Contender>decimal("Deepest test", "KiB", 1, it -> it.worstNeed() / 1024)
                        .as(Kind.BAR),
                Column.number(
                        "Stack size to use",
                        "",
                        it -> it.stackSetting().map(Cell::of).orElse(Cell.EMPTY)),
                Column.<Contender>decimal("Size", "KiB", 0, it -> it.sizeBytes() / 1024)
                        .as(Kind.BAR),
                Column.<Contender>decimal("Mean need", "KiB", 1, it -> it.need(Distribution::mean) / 1024)
                        .as(Kind.BAR),
                Column.<Contender>decimal("Run time", speeds.unit(), 2, it -> speeds.relativeTime(it.name()))
                        .withKey("relative_time")
                        .as(Kind.BAR),
                Column.number(
                        "Got worse",
                        "tests",
                        it -> movements.covers(it.name()) ? Cell.of(movements.lossesOf(it.name())) : Cell.EMPTY));
        return Table.of("variants", "", study.subjects())
                .with(columns.stream()
                        .filter(column ->
                                study.subjects().stream().map(column.cell()).anyMatch(cell -> !cell.equals(Cell.EMPTY)))
                        .toList());
    }

    private void comparison(List<Block> blocks) {
        blocks.add(new Heading("Comparison"));
        blocks.add(Note.of("A test's need is the stack that it uses from its own entry on. "
                + "Its crash size is the largest whole number of KiB on which it overflows."));
        blocks.add(study.comparison().peaks().withNote(Comparison.HOW_TO_READ));
        study.comparison().worst().ifPresent(blocks::add);
        blocks.add(study.comparison().crashSizes());
    }

    private void deepest(List<Block> blocks) {
        if (study.ranking().isPresent()) {
            blocks.add(new Heading("The deepest test of each variant"));
            blocks.addAll(DeepestTests.ofEach(study.sweeps()));
            Recursion.table(study.sweeps(), 1).ifPresent(blocks::add);
            blocks.add(Page.DEEPEST.link("More deep tests, with their traces"));
        }
    }

    private void movements(List<Block> blocks) {
        if (study.movements().coversAny()) {
            blocks.add(new Heading("Gains and losses"));
            blocks.add(study.movements().rule());
            blocks.addAll(study.movements().tables(MOVEMENTS_SHOWN));
            blocks.add(Page.CHANGES.link("More gains and losses"));
        }
    }

    private void coverage(List<Block> blocks) {
        blocks.add(new Heading("What was measured, and how"));
        blocks.add(Provenance.table(study.sweeps()));
        blocks.add(TestLists.statusCounts(study.sweeps()));
        blocks.add(Page.UNMEASURED.link("The tests that were not measured, with reasons"));
        blocks.addAll(Environments.tables(study.subjects()));
    }
}
