package dev.stackmark.reports.internal.site;

import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Allowance;
import dev.stackmark.reports.internal.stack.Change;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.TestColumns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The tests that got worse or better, by the same rule as the gate, each list with the largest first.
 *
 * @param against what each sweep was set against, as in "worse than in ..."
 */
record Movements(List<Pairing> pairings, String against, List<Movement> losses, List<Movement> gains) {

    private static final int MOST_LISTED = 5_000;

    record Movement(String from, String to, Change change, long severity) {
        Movement(Pairing pairing, Change change) {
            this(
                    pairing.before().name(),
                    pairing.after().name(),
                    change,
                    change.isLost() ? Long.MAX_VALUE : Math.abs(change.growth()));
        }
    }

    static Movements of(List<Pairing> pairings, String against) {
        return new Movements(
                pairings,
                against,
                select(pairings, change -> change.isLost() || change.grewPast(Allowance.DEFAULT)),
                select(pairings, change -> change.shrankPast(Allowance.DEFAULT)));
    }

    private static List<Movement> select(List<Pairing> pairings, Predicate<Change> wanted) {
        return pairings.stream()
                .flatMap(pairing ->
                        pairing.common().stream().filter(wanted).map(change -> new Movement(pairing, change)))
                .sorted(Comparator.comparingLong(Movement::severity).reversed())
                .toList();
    }

    /** Whether any test of this variant had something to be compared with. */
    boolean covers(String variant) {
        return pairings.stream()
                .anyMatch(
                        it -> it.after().name().equals(variant) && !it.common().isEmpty());
    }

    boolean coversAny() {
        return pairings.stream().anyMatch(it -> !it.common().isEmpty());
    }

    long lossesOf(String variant) {
        return losses.stream().filter(loss -> loss.to.equals(variant)).count();
    }

    Document page() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(rule());
        blocks.addAll(tables(MOST_LISTED));
        return new Document("Gains and losses", blocks);
    }

    Note rule() {
        return Note.of("Each variant is set against " + against + ". A test counts when its need moves by more than "
                + Allowance.DEFAULT + ", or when it is no longer measured.");
    }

    List<Table<?>> tables(int limit) {
        return List.of(
                table("losses", "Largest losses", losses, limit).with(TestColumns.status(it -> it.change.after())),
                table("gains", "Largest gains", gains, limit));
    }

    private static Table<Movement> table(String id, String title, List<Movement> all, int limit) {
        return Table.of(id, title, all.subList(0, Math.min(limit, all.size())))
                .withNote(all.size() > limit ? Words.grouped(limit) + " of " + Words.grouped(all.size()) + "." : "")
                .with(TestColumns.identity(it -> it.change.after()))
                .with(Column.name("From", Movement::from))
                .with(Column.name("To", Movement::to))
                .with(TestColumns.growth(it -> Optional.of(it.change.before()), it -> it.change.after()));
    }
}
