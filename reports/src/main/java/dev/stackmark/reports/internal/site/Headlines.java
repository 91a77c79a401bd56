package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.reports.internal.document.Answers;
import dev.stackmark.reports.internal.document.Answers.Answer;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.site.Movements.Movement;
import dev.stackmark.reports.internal.site.Ranking.Place;
import dev.stackmark.reports.internal.stack.Change;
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
                Stream.of(study.ranking().map(Headlines::need), study.best().map(Headlines::setting), size(), worse())
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static Answer need(Ranking ranking) {
        Place best = ranking.best();
        Place worst = ranking.worst();
        String tests = ranking.sharedTests() == 0
                ? " of its own tests; the variants share none"
                : " of " + Words.count(ranking.sharedTests(), ranking.places().size() > 1 ? "shared test" : "test");
        String detail = "What " + best.name() + " needs for the deepest" + tests + ".";
        if (worst.need().max() > best.need().max()) {
            detail +=
                    " On " + worst.name() + " it is " + Words.bytes(worst.need().max()) + ".";
        }
        return new Answer("Stack need", Words.bytes(best.need().max()), detail, Tone.PLAIN, Page.DEEPEST.file());
    }

    private static Answer setting(Subject best) {
        String detail = best.advice()
                .map(advice -> "For " + best.name() + ", with a margin. Every measured test passes on a "
                        + Words.grouped(advice.smallestKb()) + " KiB stack.")
                .orElse("The sweep of " + best.name() + " has no stack.info to work it out from.");
        long unbounded = best.sweep().stream()
                .flatMap(sweep -> sweep.tests().stream())
                .filter(test -> test.status() == Status.UNBOUNDED)
                .count();
        if (unbounded > 0) {
            detail += " That leaves out " + Words.count(unbounded, "unbounded test") + ".";
        }
        return new Answer("Stack size to use", best.stackSetting().orElse("Unknown"), detail, Tone.PLAIN, "#variants");
    }

    private Optional<Answer> size() {
        return study.subjects().stream()
                .filter(subject -> subject.build().isPresent())
                .min(Comparator.comparingDouble(Subject::sizeBytes))
                .map(smallest ->
                        size(study.best().filter(it -> it.build().isPresent()).orElse(smallest), smallest));
    }

    private static Answer size(Subject shown, Subject smallest) {
        String detail = shown.sizeBytes() == smallest.sizeBytes()
                ? "The size of " + shown.name() + " on disk. No build is smaller."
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
            String detail = "No variant does worse on any test than " + movements.against() + ".";
            return Optional.of(new Answer("Got worse", "Nothing", detail, Tone.GOOD, Page.CHANGES.file()));
        }
        long tests =
                losses.stream().map(it -> it.change().after().id()).distinct().count();
        String detail = "Each variant against " + movements.against() + ". Worst: " + describe(losses.get(0));
        return Optional.of(new Answer("Got worse", Words.count(tests, "test"), detail, Tone.BAD, Page.CHANGES.file()));
    }

    private static String describe(Movement loss) {
        Change change = loss.change();
        String what = change.isLost() ? change.after().status().label() : "+" + Words.bytes((double) change.growth());
        return change.after().test() + ", " + what + " on " + loss.to() + ".";
    }
}
