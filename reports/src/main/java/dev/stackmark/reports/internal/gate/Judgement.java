package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.TestColumns;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The verdicts on every test of a sweep and on its size, and the report that names the worst first. */
public final class Judgement {

    private final Pairing pairing;
    private final Rules rules;
    private final Optional<SizeVerdict> size;
    private final List<Verdict> verdicts;
    private final List<Verdict> failures;

    public Judgement(Pairing pairing, Rules rules, Optional<SizeVerdict> size) {
        this.pairing = pairing;
        this.rules = rules;
        this.size = size;
        this.verdicts = Stream.concat(
                        pairing.common().stream().map(change -> judge(Optional.of(change.before()), change.after())),
                        pairing.added().stream().map(test -> judge(Optional.empty(), test)))
                .toList();
        this.failures = verdicts.stream()
                .filter(Verdict::failed)
                .sorted(Comparator.comparingLong(Verdict::severity).reversed())
                .toList();
    }

    private Verdict judge(Optional<TestUsage> before, TestUsage after) {
        return rules.judge(before, after, pairing.after().reason(after));
    }

    public boolean passed() {
        return failures.isEmpty() && size.filter(SizeVerdict::failed).isEmpty();
    }

    public void writeJUnitXml(Writer out) throws IOException {
        JUnitXml.write("stackmark." + pairing.after().name(), verdicts, size, out);
    }

    public Document document(List<String> warnings) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Note(summary(), failures.isEmpty() ? Tone.GOOD : Tone.BAD));
        size.ifPresent(it -> blocks.add(new Note(it.toString(), it.failed() ? Tone.BAD : Tone.GOOD)));
        warnings.forEach(warning -> blocks.add(new Note("Warning: " + warning + ".", Tone.WARNING)));
        blocks.add(Table.of("failures", "Failures, worst first", failures)
                .withNote(rules.toString())
                .with(TestColumns.identity(Verdict::after))
                .with(TestColumns.growth(Verdict::before, Verdict::after))
                .with(Column.text("Problem", Verdict::problem)));
        blocks.add(tests("new", "New tests", pairing.added()));
        blocks.add(tests("removed", "Removed tests", pairing.removed()));
        return new Document(passed() ? "Stack check passed" : "Stack check failed", blocks);
    }

    private String summary() {
        long better = pairing.common().stream()
                .filter(change -> change.shrankPast(rules.tolerance()))
                .count();
        return Words.count(verdicts.size(), "test") + ": " + Words.grouped(pairing.comparedCount()) + " compared, "
                + Words.grouped(failures.size()) + " at fault, " + Words.grouped(better) + " improved, "
                + Words.grouped(pairing.added().size()) + " new; "
                + Words.grouped(pairing.removed().size()) + " removed.";
    }

    private static Table<TestUsage> tests(String id, String title, List<TestUsage> tests) {
        return Table.of(id, title, tests)
                .with(TestColumns.identity(Function.identity()))
                .with(TestColumns.status(Function.identity()))
                .with(Column.number("Peak", "bytes", TestColumns::peak));
    }
}
