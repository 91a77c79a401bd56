package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.speed.Timing;
import dev.stackmark.drivers.speed.Timing.Method;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Benchmark times, each as a multiple of one reference's: tclsh where it was timed, or else the first variant. */
record Speeds(List<Timing> timings) {

    private static final String TCLSH = "tclsh";

    boolean isEmpty() {
        return timings.isEmpty();
    }

    private List<String> subjects() {
        return timings.stream()
                .map(Timing::subject)
                .distinct()
                .sorted(Workspace.VARIANT_ORDER)
                .toList();
    }

    private String reference() {
        return subjects().contains(TCLSH)
                ? TCLSH
                : subjects().stream().findFirst().orElse("");
    }

    /** "× tclsh". */
    String unit() {
        return "× " + reference();
    }

    /** The one figure for a subject's speed: of whole processes, unless only warm runs were timed. */
    double relativeTime(String subject) {
        return relativeTime(subject, has(Method.PROCESS) ? Method.PROCESS : Method.WARM);
    }

    /** The geometric mean over the workloads that the reference ran too; NaN if there is none. */
    private double relativeTime(String subject, Method method) {
        String reference = reference();
        // A program outside the JVM has nothing to warm up, and is timed as a process only.
        Method theirs = reference.equals(TCLSH) ? Method.PROCESS : method;
        return Math.exp(timings.stream()
                .filter(it -> it.subject().equals(subject) && it.method() == method)
                .mapToDouble(it -> Math.log(it.seconds() / seconds(reference, it.workload(), theirs)))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    private double seconds(String subject, String workload, Method method) {
        Optional<Timing> timing = timings.stream()
                .filter(it -> it.subject().equals(subject) && it.workload().equals(workload) && it.method() == method)
                .findFirst();
        return timing.map(Timing::seconds).orElse(Double.NaN);
    }

    private boolean has(Method method) {
        return timings.stream().anyMatch(it -> it.method() == method);
    }

    Document page() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Note.of("Relative time is the geometric mean over the workloads, against " + reference()
                + ". Lower is faster."));
        if (has(Method.PROCESS)) {
            blocks.add(table(Method.PROCESS, "Whole process, start-up included"));
        }
        if (has(Method.WARM)) {
            blocks.add(table(Method.WARM, "Warmed up, under JMH"));
        }
        blocks.add(Table.of("timings", "Every timing", timings)
                .with(Column.name("Subject", Timing::subject))
                .with(Column.text("Workload", Timing::workload))
                .with(Column.text("Method", it -> label(it.method())))
                .with(Column.decimal("Mean", "s", 3, Timing::seconds))
                .with(Column.decimal("Deviation", "s", 3, Timing::deviation))
                .with(Column.integer("Runs", "", Timing::runs)));
        return new Document("Speed", blocks);
    }

    private Table<String> table(Method method, String title) {
        Speeds these =
                new Speeds(timings.stream().filter(it -> it.method() == method).toList());
        List<Column<String>> workloads = these.timings.stream()
                .map(Timing::workload)
                .distinct()
                .map(workload -> Column.<String>decimal(workload, "s", 3, it -> seconds(it, workload, method)))
                .toList();
        return Table.of(label(method), title, these.subjects())
                .with(Column.name("Subject", subject -> subject))
                .with(Column.<String>decimal("Relative time", unit(), 2, it -> relativeTime(it, method))
                        .as(Kind.BAR))
                .with(workloads);
    }

    private static String label(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }
}
