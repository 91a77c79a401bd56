package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.render.Escapes;
import dev.stackmark.reports.internal.stack.Change;
import dev.stackmark.reports.internal.stack.NamedSweep;
import dev.stackmark.reports.internal.stack.Need;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.Provenance;
import dev.stackmark.reports.internal.stack.Recursion;
import dev.stackmark.reports.internal.stack.TestColumns;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The verdicts on every test of a sweep and on the sweep as a whole, and the report that names the worst first. */
public final class Judgement {
    private static final int MOST_CAUSES = 5;

    /** Pools come last, as they mostly echo the test that ran on them. */
    private static final Comparator<Verdict> WORST_FIRST = Comparator.comparing(
                    (Verdict it) -> NamedSweep.isPool(it.test()))
            .thenComparing(Comparator.comparingLong(Verdict::severity).reversed());

    private final Pairing pairing;
    private final Rules rules;
    private final Optional<SizeVerdict> size;
    private final List<Verdict> verdicts;
    private final List<Verdict> failures;
    private final List<String> doubts;
    private final Optional<TestUsage> newlyDeepest;
    private final List<String> remarks;

    /** {@code conditions} are warnings about how the two sweeps were made. */
    public Judgement(Pairing pairing, Rules rules, Optional<SizeVerdict> size, List<String> conditions) {
        this.pairing = pairing;
        this.rules = rules;
        this.size = size;
        this.verdicts = Stream.concat(
                        pairing.common().stream().map(change -> judge(Optional.of(change), change.after())),
                        pairing.added().stream().map(test -> judge(Optional.empty(), test)))
                .toList();
        this.failures =
                verdicts.stream().filter(Verdict::failed).sorted(WORST_FIRST).toList();
        var whole = new Doubts(pairing, rules.tolerance());
        this.doubts = whole.all();
        this.newlyDeepest = whole.deeperSuite().map(Doubts.Newcomer::test);
        this.remarks = Stream.of(conditions, unjudged(), Provenance.caveats(pairing.after()))
                .flatMap(List::stream)
                .toList();
    }

    private Verdict judge(Optional<Change> change, TestUsage test) {
        return rules.judge(change, test, pairing.after().reason(test));
    }

    /** What could not be judged, through no fault of the change. */
    private List<String> unjudged() {
        List<String> found = new ArrayList<>();
        List<TestId> tests = pairing.added().stream()
                .filter(test -> EnumSet.of(Status.FAILED, Status.TIMEOUT, Status.UNSTABLE)
                        .contains(test.status()))
                .filter(NamedSweep::isTest)
                .map(TestUsage::id)
                .toList();
        if (!tests.isEmpty()) {
            found.add(Words.count(tests.size(), "test") + " could not be measured: " + Words.firstFew(tests));
        }
        List<TestId> excused = pairing.common().stream()
                .filter(change -> change.shifts().stream().anyMatch(rules.tolerance()::isExcused))
                .map(change -> change.after().id())
                .toList();
        if (!excused.isEmpty()) {
            found.add(Words.count(excused.size(), "test")
                    + " grew by about what others lost, which is taken for class loading that moved with the order of tests: "
                    + Words.firstFew(excused));
        }
        if (pairing.hasBaseline()
                && pairing.after().hasOtherNeeds()
                && !pairing.before().knows(Need.OTHER_THREAD)) {
            found.add(
                    "the baseline has no figures for first runs, set-up or other threads, so their growth is not judged; save a new one");
        } else if (pairing.before().knows(Need.FIRST_RUN) && !pairing.after().knows(Need.FIRST_RUN)) {
            found.add(pairing.after().name() + " has no figures for first runs, so their growth is not judged");
        }
        return found;
    }

    public boolean passed() {
        return failures.isEmpty() && size.filter(SizeVerdict::failed).isEmpty() && !failsOnDoubts();
    }

    private boolean failsOnDoubts() {
        return rules.strict() && !doubts.isEmpty();
    }

    public List<TestId> failedTests() {
        return failures.stream().map(it -> it.test().id()).toList();
    }

    public List<String> warnings() {
        return Stream.concat(doubts.stream(), remarks.stream()).toList();
    }

    /** The worst that was found, in a line. */
    public String headline() {
        if (!failures.isEmpty()) {
            Verdict worst = failures.get(0);
            String others =
                    failures.size() == 1 ? "" : " (and " + Words.count(failures.size() - 1, "more failure") + ")";
            return Escapes.visible(worst.test().id() + ": " + message(worst) + others);
        }
        return Escapes.visible(
                failsOnDoubts()
                        ? String.join("; ", doubts)
                        : size.filter(SizeVerdict::failed)
                                .map(SizeVerdict::toString)
                                .orElseGet(this::tally));
    }

    private String message(Verdict verdict) {
        return verdict.message()
                + Optional.of(verdict)
                        .filter(Verdict::failed)
                        .flatMap(it -> Cause.of(it.test(), pairing))
                        .map(cause -> "; " + cause)
                        .orElse("");
    }

    public void writeJUnitXml(Writer out) throws IOException {
        String suite = "stackmark." + pairing.after().name();
        List<JUnitXml.Case> cases = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            TestUsage test = verdict.test();
            cases.add(new JUnitXml.Case(test.file(), test.test(), verdict.failed(), !test.isOk(), message(verdict)));
        }
        size.ifPresent(it -> cases.add(new JUnitXml.Case(suite, "size", it.failed(), false, it.toString())));
        if (rules.strict()) {
            cases.add(new JUnitXml.Case(suite, "strict", failsOnDoubts(), false, String.join("; ", doubts)));
        }
        JUnitXml.write(suite, cases, out);
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Note(tally(), failures.isEmpty() ? Tone.GOOD : Tone.BAD));
        size.ifPresent(it -> blocks.add(new Note(it.toString(), it.failed() ? Tone.BAD : Tone.GOOD)));
        doubts.forEach(doubt -> blocks.add(
                rules.strict() ? new Note("Fails a strict check: " + doubt + ".", Tone.BAD) : warning(doubt)));
        blocks.add(Table.of("failures", "Failures, worst first", failures)
                .withNote(rules.describe(pairing))
                .with(TestColumns.identity(Verdict::test))
                .with(TestColumns.growth(Verdict::before, Verdict::after))
                .with(Column.text("Problem", Verdict::problem))
                .with(TestColumns.basis(failures, it -> pairing.after().isObserved(it.test()))));
        blocks.addAll(causes());
        if (pairing.hasBaseline()) {
            blocks.add(tests("new", "New tests", pairing.added(), pairing.after()));
            blocks.add(tests("removed", "Removed tests", pairing.removed(), pairing.before()));
        }
        blocks.add(Provenance.table(List.of(pairing.after())));
        remarks.forEach(remark -> blocks.add(warning(remark)));
        return new Document(passed() ? "Stack check passed" : "Stack check failed", blocks);
    }

    private static Note warning(String text) {
        return new Note("Warning: " + Words.sentence(text), Tone.WARNING);
    }

    /** One change tends to fail many tests alike, so each cause is shown once. */
    private List<Block> causes() {
        List<TestUsage> tests = Stream.concat(failures.stream().map(Verdict::test), newlyDeepest.stream())
                .filter(TestUsage::isOk)
                .toList();
        Map<Set<String>, Cause> distinct = new LinkedHashMap<>();
        tests.stream()
                .flatMap(test -> Cause.of(test, pairing).stream())
                .forEach(cause -> distinct.putIfAbsent(cause.functions(), cause));
        List<Block> blocks = new ArrayList<>();
        for (Cause cause : distinct.values().stream().limit(MOST_CAUSES).toList()) {
            String levels = Recursion.of(pairing.after(), cause.test())
                    .map(it -> "It takes " + it + ".")
                    .orElse("");
            blocks.add(cause.table("cause_" + (blocks.size() + 1), levels));
        }
        List<TestId> untraced = tests.stream()
                .filter(test -> Cause.of(test, pairing).isEmpty())
                .map(TestUsage::id)
                .toList();
        if (!untraced.isEmpty()) {
            blocks.add(Note.of("No trace shows why for " + Words.firstFew(untraced) + "."));
        }
        return blocks;
    }

    private String tally() {
        String start = Words.count(verdicts.size(), "test") + ": ";
        if (!pairing.hasBaseline()) {
            return start + Words.grouped(failures.size()) + " at fault.";
        }
        long better = pairing.common().stream()
                .filter(change -> change.gain(rules.tolerance()).isPresent())
                .count();
        return start + Words.grouped(pairing.comparedCount()) + " compared, "
                + Words.grouped(failures.size()) + " at fault, " + Words.grouped(better) + " improved, "
                + Words.grouped(pairing.added().size()) + " new; "
                + Words.grouped(pairing.removed().size()) + " removed.";
    }

    private static Table<TestUsage> tests(String id, String title, List<TestUsage> tests, NamedSweep sweep) {
        return Table.of(id, title, tests)
                .with(TestColumns.identity(Function.identity()))
                .with(TestColumns.status(Function.identity()))
                .with(Column.number("Peak", "bytes", TestColumns::peak))
                .with(TestColumns.basis(tests, sweep::isObserved));
    }
}
