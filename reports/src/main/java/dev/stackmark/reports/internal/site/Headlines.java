package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.reports.internal.document.Answers;
import dev.stackmark.reports.internal.document.Answers.Answer;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.site.Movements.Movement;
import dev.stackmark.reports.internal.site.Ranking.Place;
import dev.stackmark.reports.internal.stack.Change;
import dev.stackmark.reports.internal.stack.Provenance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The top of the first page: who needs least stack, the size to give it, how big it is, and what got worse. */
record Headlines(Study study) {

    String title() {
        return study.ranking().map(Headlines::title).orElse("No test has been measured yet");
    }

    private static String title(Ranking ranking) {
        Place best = ranking.best();
        if (ranking.places().size() == 1) {
            return best.name() + " needs at most " + Words.bytes(best.need().max()) + " of stack";
        }
        Place second = ranking.places().get(1);
        boolean tie = second.need().max() == best.need().max()
                && second.need().mean() == best.need().mean();
        return tie ? "No variant needs less stack than " + best.name() : best.name() + " needs the least stack";
    }

    Answers answers() {
        return new Answers(
                Stream.of(study.best().map(this::need), study.best().map(Headlines::setting), size(), worse())
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Answer need(Contender best) {
        Ranking ranking = study.ranking().orElseThrow();
        String detail = "For the deepest test on " + best.name() + ".";
        double factor = ranking.worst().need().max() / ranking.best().need().max();
        if (ranking.places().size() > 1 && ranking.sharedTests() == 0) {
            detail += " No test was measured on every variant, so each stands on its own.";
        } else if (factor > 1 && Double.isFinite(factor)) {
            detail += " On the " + Words.count(ranking.sharedTests(), "test") + " that all share, "
                    + ranking.worst().name() + " needs " + Words.rounded(factor) + " times as much.";
        }
        String need = Words.bytes(best.worstNeed());
        return new Answer("Stack need", need, detail, Tone.PLAIN, Page.DEEPEST.file());
    }

    private static Answer setting(Contender best) {
        String detail = best.advice()
                .map(advice ->
                        "For " + best.name() + ", with the thread's own overhead and a margin. The least that works is "
                                + Words.grouped(advice.smallestKb()) + " KiB. It is "
                                + Words.sentence(Provenance.proof(advice)))
                .orElse("The results of " + best.name() + " have no advice in a stack.info.");
        long unbounded = best.sweep().stream()
                .flatMap(sweep -> sweep.tests().stream())
                .filter(test -> test.status() == Status.UNBOUNDED)
                .count();
        if (unbounded > 0) {
            detail += " That leaves out " + Words.count(unbounded, "unbounded test") + ".";
        }
        int caveats = Provenance.warnings(best.sweep().stream().toList()).size();
        if (caveats > 0) {
            detail += " Mind the " + (caveats == 1 ? "caveat" : "caveats") + " below.";
        }
        return new Answer(
                "Stack size to use",
                best.stackSetting().orElse("Unknown"),
                detail,
                caveats > 0 ? Tone.WARNING : Tone.PLAIN,
                "#advice");
    }

    private Optional<Answer> size() {
        return study.subjects().stream()
                .filter(subject -> subject.build().isPresent())
                .min(Comparator.comparingDouble(Contender::sizeBytes))
                .map(smallest ->
                        size(study.best().filter(it -> it.build().isPresent()).orElse(smallest), smallest));
    }

    private static Answer size(Contender shown, Contender smallest) {
        String detail = shown.sizeBytes() < 1.01 * smallest.sizeBytes()
                ? "The size of " + shown.name() + " on disk. No build is smaller by as much as 1%."
                : "The size of " + shown.name() + " on disk. The smallest build is " + smallest.name() + ", at "
                        + Words.bytes(smallest.sizeBytes()) + ".";
        return new Answer("Build size", Words.bytes(shown.sizeBytes()), detail, Tone.PLAIN, Page.SIZE.file());
    }

    private Optional<Answer> worse() {
        Movements movements = study.movements();
        if (!movements.coversAny()) {
            return Optional.empty();
        }
        List<Movement> losses = movements.losses();
        if (losses.isEmpty()) {
            String detail = "No test grew by more than " + movements.tolerance() + " against " + movements.against()
                    + ", and every one is still measured.";
            return Optional.of(new Answer("Got worse", "Nothing", detail, Tone.GOOD, Page.CHANGES.file()));
        }
        long tests =
                losses.stream().map(it -> it.change().after().id()).distinct().count();
        String detail = "Each variant against " + movements.against() + ". Worst: " + describe(losses.get(0));
        return Optional.of(new Answer("Got worse", Words.count(tests, "test"), detail, Tone.BAD, Page.CHANGES.file()));
    }

    private static String describe(Movement loss) {
        Change change = loss.change();
        String what = loss.shift()
                .map(it -> "+" + Words.bytes((double) it.growth()))
                .orElse(change.after().status().label());
        return change.after().test() + ", " + what + " on " + loss.to() + ".";
    }
}
