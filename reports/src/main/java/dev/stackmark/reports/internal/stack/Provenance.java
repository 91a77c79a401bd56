package dev.stackmark.reports.internal.stack;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How far figures can be trusted: whether they were replayed, whether the advice was proved, and what is left out. */
public final class Provenance {
    private static final int MOST_REASONS = 5;

    private Provenance() {}

    /** A row for each sweep, and then the caveats. */
    public static List<Block> blocks(List<NamedSweep> sweeps) {
        return Stream.concat(Stream.<Block>of(table(sweeps)), warnings(sweeps).stream())
                .toList();
    }

    public static Table<NamedSweep> table(List<NamedSweep> sweeps) {
        return Table.of("advice", "Basis and advice", sweeps)
                .with(Column.name("Variant", NamedSweep::name))
                .with(Column.text("Figures", Provenance::basis))
                .with(Column.text(
                        "Stack size to use", sweep -> sweep.stackSetting().orElse("")))
                .with(Column.text(
                        "Proof", sweep -> sweep.advice().map(Provenance::proof).orElse("")));
    }

    /** "observed", "replayed", or "replayed; 3 rows observed". */
    public static String basis(NamedSweep sweep) {
        if (sweep.isObserved()) {
            return "observed";
        }
        long observed = sweep.measured().filter(sweep::isObserved).count();
        String usual = sweep.info().isPresent() ? "replayed" : "unknown, with no stack.info";
        return observed == 0 ? usual : usual + "; " + Words.count(observed, "row") + " observed";
    }

    /** A sentence for a page that has no room for the table. */
    public static Note note(List<NamedSweep> sweeps) {
        Map<String, List<String>> names = sweeps.stream()
                .collect(groupingBy(Provenance::basis, LinkedHashMap::new, mapping(NamedSweep::name, toList())));
        return Note.of(
                names.entrySet().stream()
                        .map(it -> "Figures" + (names.size() == 1 ? "" : " of " + String.join(", ", it.getValue()))
                                + ": " + it.getKey() + ". ")
                        .collect(
                                joining(
                                        "",
                                        "",
                                        "A replayed figure was confirmed on smaller stacks; an observed one comes from a single run.")));
    }

    public static String proof(Advice advice) {
        return advice.proof().isEmpty() ? "unproved" : "proved: " + advice.proof();
    }

    /** Each caveat once, with the sweeps that it holds for. */
    public static List<Note> warnings(List<NamedSweep> sweeps) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (NamedSweep sweep : sweeps) {
            Stream.concat(gaps(sweep), caveats(sweep).stream())
                    .forEach(text -> names.computeIfAbsent(text, unseen -> new ArrayList<>())
                            .add(sweep.name()));
        }
        return names.entrySet().stream()
                .map(it -> new Note(
                        "Caveat on " + String.join(", ", it.getValue()) + ": " + Words.sentence(it.getKey()),
                        Tone.WARNING))
                .toList();
    }

    private static Stream<String> gaps(NamedSweep sweep) {
        return Stream.concat(
                sweep.completeness().problem().map(problem -> "it " + problem).stream(),
                sweep
                        .info()
                        .flatMap(SweepInfo::shard)
                        .map(shard -> "it covers only shard " + fraction(shard) + " of the tests")
                        .stream());
    }

    /** The {@code I/N} of a shard's label. */
    public static String fraction(String shard) {
        return shard.split(" ", 2)[0];
    }

    /** Those on the whole sweep, and then the commonest of those on single tests. */
    public static List<String> caveats(NamedSweep sweep) {
        Map<String, List<TestUsage>> byReason = sweep.measured()
                .filter(test -> !sweep.reason(test).isEmpty())
                .collect(groupingBy(sweep::reason, LinkedHashMap::new, toList()));
        List<String> caveats =
                new ArrayList<>(sweep.info().map(SweepInfo::caveats).orElse(List.of()));
        byReason.entrySet().stream()
                .sorted(Comparator.comparingInt(it -> -it.getValue().size()))
                .limit(MOST_REASONS)
                .forEach(it -> caveats.add(some(it.getValue()) + ": " + it.getKey()));
        if (byReason.size() > MOST_REASONS) {
            caveats.add("stack.reasons has " + Words.count(byReason.size() - MOST_REASONS, "more caveat"));
        }
        return caveats;
    }

    private static String some(List<TestUsage> tests) {
        return tests.get(0).id() + (tests.size() == 1 ? "" : " and " + Words.count(tests.size() - 1, "other test"));
    }
}
