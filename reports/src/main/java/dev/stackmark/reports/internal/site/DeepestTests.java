package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Heading;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Run;
import dev.stackmark.reports.internal.document.StackDrawing;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.NamedSweep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The tests that need most stack, each with the trace of its overflow. */
final class DeepestTests {

    private static final int PER_VARIANT = 10;

    private DeepestTests() {}

    static Document page(List<NamedSweep> sweeps) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Note.of("Open a test to see where it overflows at its crash size, innermost frame first."));
        for (NamedSweep sweep : sweeps) {
            blocks.add(new Heading(sweep.name()));
            List<TestUsage> tests = deepest(sweep, PER_VARIANT);
            for (int i = 0; i < tests.size(); i++) {
                blocks.add(drawing(sweep, tests.get(i), i + 1, tests.get(i).test()));
            }
        }
        return new Document("The deepest tests", blocks);
    }

    static List<StackDrawing> ofEach(List<NamedSweep> sweeps) {
        return sweeps.stream()
                .flatMap(sweep -> deepest(sweep, 1).stream()
                        .map(test -> drawing(sweep, test, 1, sweep.name() + ": " + test.test())))
                .toList();
    }

    private static List<TestUsage> deepest(NamedSweep sweep, int count) {
        double least = sweep.peakBytes().largest(count);
        return sweep.measured()
                .filter(test -> test.peakBytes() >= least)
                .sorted(Comparator.comparingLong(TestUsage::peakBytes).reversed())
                .limit(count)
                .toList();
    }

    private static StackDrawing drawing(NamedSweep sweep, TestUsage test, int rank, String title) {
        Optional<FoldedTrace> trace =
                Optional.ofNullable(sweep.result().traces().get(test.id()));
        String note = Words.count(test.peakBytes(), "byte") + " · " + test.file()
                + trace.map(it -> " · " + Words.count(it.depth(), "frame")).orElse("")
                + (sweep.reason(test).isEmpty() ? "" : " · " + sweep.reason(test));
        List<Run> runs = trace.stream()
                .flatMap(it -> it.runs().stream())
                .map(run ->
                        new Run(run.frames().stream().map(DeepestTests::frame).toList(), run.repeats()))
                .toList();
        return new StackDrawing("trace_" + sweep.name() + "_" + rank, title, note, runs, false);
    }

    /** Splits {@code a.B.run(B.java:7)} into the function and its place. */
    private static Run.Frame frame(String text) {
        int open = text.lastIndexOf('(');
        return open > 0 && text.endsWith(")")
                ? new Run.Frame(text.substring(0, open), text.substring(open + 1, text.length() - 1), 0)
                : new Run.Frame(text, "", 0);
    }
}
