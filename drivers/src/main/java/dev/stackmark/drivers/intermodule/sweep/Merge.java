package dev.stackmark.drivers.intermodule.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Shard;
import dev.stackmark.drivers.internal.sweep.AdviceProof;
import dev.stackmark.drivers.internal.sweep.Results;
import dev.stackmark.drivers.internal.sweep.ShardLabel;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.records.intermodule.Messages;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Joins the shards of a sweep into what an unsharded sweep would have written. */
public final class Merge {
    private record Piece(Path file, SweepResult result, SweepInfo info, ShardLabel label) {}

    private Merge() {}

    /** Refuses anything but each shard once and whole, all of one suite and build, and from one environment. */
    public static SweepResult of(List<Path> usageFiles) {
        List<Piece> pieces = usageFiles.stream().map(Merge::read).toList();
        Piece first = pieces.get(0);
        pieces.forEach(piece -> checkAlike(first, piece));
        checkOneBuild(pieces);
        checkComplete(pieces, first.label().shard().count());
        var joined = new Results();
        pieces.forEach(piece -> joined.addWorst(piece.result(), ""));
        long floorKb = pieces.stream()
                .flatMap(piece -> piece.info().advice().stream())
                .mapToLong(Advice::smallestKb)
                .max()
                .orElse(0);
        SweepResult whole = joined.finish(first.info().environment(), floorKb, Optional.empty());
        // The shard with the largest size has proved it, and the others' tests passed on less.
        Optional<Advice> proved = pieces.stream()
                .flatMap(piece -> piece.info().advice().stream())
                .max(Comparator.comparingLong(Advice::suggestedKb))
                .filter(advice -> pieces.stream()
                        .flatMap(piece -> piece.info().advice().stream())
                        .noneMatch(each -> each.proof().isEmpty()));
        return proved.map(advice -> AdviceProof.withProof(whole, advice.suggestedKb(), advice.proof()))
                .orElse(whole);
    }

    private static Piece read(Path file) {
        SweepResult result = SweepFiles.read(file);
        SweepFiles.completeness(file, result.tests()).problem().ifPresent(problem -> {
            throw new BadInputException(file, problem);
        });
        SweepInfo info = result.info()
                .orElseThrow(() -> new BadInputException(file, "has no stack.info beside it to say which shard it is"));
        String label = info.shard()
                .orElseThrow(() -> new BadInputException(file, "is not a shard: it was swept without --shard"));
        return new Piece(file, result, info, ShardLabel.parse(label));
    }

    private static void checkAlike(Piece first, Piece other) {
        checkSame("JVM", first, other, environment(Environment::jvm));
        checkSame("platform", first, other, environment(Environment::platform));
        checkSame("mode", first, other, environment(Environment::mode));
        checkSame("flags", first, other, environment(Environment::flags));
        checkSame("JVM options", first, other, environment(Environment::jvmOptions));
        checkSame("method", first, other, environment(Environment::method));
        checkSame(
                "number of shards",
                first,
                other,
                piece -> String.valueOf(piece.label().shard().count()));
        checkSame("set of test files", first, other, piece -> piece.label().suite());
    }

    private static void checkOneBuild(List<Piece> pieces) {
        List<Piece> known = pieces.stream()
                .filter(piece -> !piece.label().build().isEmpty())
                .toList();
        for (Piece piece : known) {
            if (!piece.label().build().equals(known.get(0).label().build())) {
                throw new BadInputException(
                        piece.file(),
                        "is from a different build than " + known.get(0).file()
                                + ": the code or the tests changed between the two sweeps");
            }
        }
    }

    private static Function<Piece, String> environment(Function<Environment, String> part) {
        return piece -> part.apply(piece.info().environment());
    }

    private static void checkSame(String what, Piece first, Piece other, Function<Piece, String> property) {
        String expected = property.apply(first);
        String actual = property.apply(other);
        if (!actual.equals(expected)) {
            throw new BadInputException(
                    other.file(),
                    "has " + what + " " + Messages.quote(actual) + ", but " + first.file() + " has "
                            + Messages.quote(expected));
        }
    }

    private static void checkComplete(List<Piece> pieces, int count) {
        Map<Integer, Path> files = new HashMap<>();
        for (Piece piece : pieces) {
            Path earlier = files.put(piece.label().shard().index(), piece.file());
            if (earlier != null) {
                throw new BadInputException(
                        piece.file(), "is shard " + piece.label().shard() + ", and so is " + earlier);
            }
        }
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !files.containsKey(index))
                .mapToObj(index -> new Shard(index, count).toString())
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException("missing shard " + String.join(", ", missing));
        }
    }
}
