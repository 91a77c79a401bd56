package dev.stackmark.reports.internal.site;

import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Allowance;
import dev.stackmark.reports.internal.stack.Change;
import dev.stackmark.reports.internal.stack.Need;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.Provenance;
import dev.stackmark.reports.internal.stack.Shift;
import dev.stackmark.reports.internal.stack.TestColumns;
import dev.stackmark.reports.internal.stack.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The tests that got worse or better, by the same rule as the gate, each list with the largest first.
 *
 * @param against what each sweep was set against, as in "worse than in ..."
 */
record Movements(List<Pairing> pairings, String against, List<Movement> losses, List<Movement> gains) {

    private static final int MOST_LISTED = 5_000;

    /** {@code shift} is the figure that moved most; a test that is no longer measured has none. */
    record Movement(Pairing pairing, Change change, Optional<Shift> shift) {
        String to() {
            return pairing.after().name();
        }

        long severity() {
            return shift.map(it -> Math.abs(it.growth())).orElse(Long.MAX_VALUE);
        }
    }

    static Movements of(List<Pairing> pairings, String against) {
        List<Movement> losses = new ArrayList<>();
        List<Movement> gains = new ArrayList<>();
        for (Pairing pairing : pairings) {
            Tolerance tolerance = Tolerance.usual(pairing);
            for (Change change : pairing.common()) {
                Optional<Shift> loss = change.losses(tolerance).stream().findFirst();
                if (loss.isPresent() || change.isLost()) {
                    losses.add(new Movement(pairing, change, loss));
                }
                change.gain(tolerance).ifPresent(gain -> gains.add(new Movement(pairing, change, Optional.of(gain))));
            }
        }
        Comparator<Movement> largestFirst =
                Comparator.comparingLong(Movement::severity).reversed();
        losses.sort(largestFirst);
        gains.sort(largestFirst);
        return new Movements(pairings, against, losses, gains);
    }

    /** Completes "more than ...". */
    String tolerance() {
        return pairings.stream()
                .map(it -> Tolerance.usual(it).describe(it.after()))
                .max(Comparator.comparingInt(String::length))
                .orElse(Allowance.DEFAULT.toString());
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
        return losses.stream().filter(loss -> loss.to().equals(variant)).count();
    }

    Document page() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(rule());
        blocks.add(Provenance.note(pairings.stream().map(Pairing::after).toList()));
        blocks.addAll(tables(MOST_LISTED));
        return new Document("Gains and losses", blocks);
    }

    Note rule() {
        return Note.of("Each variant is set against " + against + ". A test counts when its need moves by more than "
                + tolerance() + ", or when it is no longer measured.");
    }

    List<Table<?>> tables(int limit) {
        return List.of(
                table("losses", "Largest losses", losses, limit).with(TestColumns.status(it -> it.change.after())),
                table("gains", "Largest gains", gains, limit));
    }

    private static Table<Movement> table(String id, String title, List<Movement> all, int limit) {
        List<Movement> shown = all.subList(0, Math.min(limit, all.size()));
        return Table.of(id, title, shown)
                .withNote(all.size() > limit ? Words.grouped(limit) + " of " + Words.grouped(all.size()) + "." : "")
                .with(TestColumns.identity(it -> it.change.after()))
                .with(Column.name("From", it -> it.pairing.before().name()))
                .with(Column.name("To", Movement::to))
                .with(TestColumns.growth(
                        it -> OptionalLong.of(it.shift
                                .map(Shift::before)
                                .orElse(it.change.before().peakBytes())),
                        it -> it.shift.stream().mapToLong(Shift::after).findAny()))
                .with(
                        shown.stream().allMatch(it -> figure(it).isEmpty())
                                ? List.of()
                                : List.of(Column.text("Figure", Movements::figure)));
    }

    private static String figure(Movement movement) {
        return movement.shift
                .filter(Shift::observed)
                .map(it -> it.need() == Need.PEAK ? "observed" : it.need().label())
                .orElse("");
    }
}
