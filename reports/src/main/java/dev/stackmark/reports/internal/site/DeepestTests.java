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
import dev.stackmark.reports.internal.stack.Need;
import dev.stackmark.reports.internal.stack.Provenance;
import dev.stackmark.reports.internal.stack.Recursion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The tests that need most stack, each with the trace of its overflow. */
final class DeepestTests {

    private static final int PER_VARIANT = 10;
    private static final int RECURSIONS_PER_VARIANT = 1000;

    private DeepestTests() {}

    static Document page(List<NamedSweep> sweeps) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Note.of("Open a test to see its stack where it is deepest, innermost frame first."));
        blocks.add(Provenance.note(sweeps));
        for (NamedSweep sweep : sweeps) {
            blocks.add(new Heading(sweep.name()));
            List<TestUsage> tests = deepest(sweep, PER_VARIANT);
            for (int i = 0; i < tests.size(); i++) {
                blocks.add(drawing(sweep, tests.get(i), i + 1, tests.get(i).test()));
            }
        }
        Recursion.table(sweeps, RECURSIONS_PER_VARIANT).ifPresent(blocks::add);
        return new Document("The deepest tests", blocks);
    }

    static List<StackDrawing> ofEach(List<NamedSweep> sweeps) {
        return sweeps.stream()
                .flatMap(sweep -> deepest(sweep, 1).stream()
                        .map(test -> drawing(sweep, test, 1, sweep.name() + ": " + test.test())))
                .toList();
    }

    private static List<TestUsage> deepest(NamedSweep sweep, int count) {
        double least = sweep.worstBytes().largest(count);
        return sweep.measured()
                .filter(test -> test.worstBytes() >= least)
                .sorted(Comparator.comparingLong(TestUsage::worstBytes).reversed())
                .limit(count)
                .toList();
    }

    private static StackDrawing drawing(NamedSweep sweep, TestUsage test, int rank, String title) {
        Optional<FoldedTrace> trace = sweep.trace(test);
        List<String> facts = new ArrayList<>(
                List.of(Words.count(test.peakBytes(), "byte") + (sweep.isObserved(test) ? ", observed" : "")));
        for (Need need : List.of(Need.FIRST_RUN, Need.OTHER_THREAD)) {
            if (need.bytes(test) > test.peakBytes()) {
                facts.add(need.subject() + "needed " + Words.grouped(need.bytes(test)));
            }
        }
        facts.add(test.file());
        trace.ifPresent(it -> facts.add(Words.count(it.depth(), "frame")));
        Recursion.of(sweep, test).ifPresent(it -> facts.add(it.toString()));
        if (!sweep.reason(test).isEmpty()) {
            facts.add(sweep.reason(test));
        }
        return new StackDrawing(
                "trace_" + sweep.name() + "_" + rank,
                title,
                String.join(" · ", facts),
                trace.map(Run::of).orElse(List.of()),
                false);
    }
}
