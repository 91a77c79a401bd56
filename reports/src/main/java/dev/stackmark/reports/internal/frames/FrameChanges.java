package dev.stackmark.reports.internal.frames;

import static java.util.stream.Collectors.toMap;

import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Which frames grew between two logs, by the largest size of each. */
public final class FrameChanges {

    private record Resized(String function, long before, long after) {
        long growth() {
            return after - before;
        }
    }

    private FrameChanges() {}

    public static Document document(FrameProfile before, FrameProfile after) {
        List<Block> blocks = new ArrayList<>();
        Stream.of(before, after).flatMap(it -> it.warning().stream()).distinct().forEach(blocks::add);
        String stack = (before.warning().isPresent() ? before : after).stackName();
        if (before.deepestBytes() > 0 && after.deepestBytes() > 0) {
            blocks.add(Note.of("The " + stack + " went from " + Words.grouped(before.deepestBytes()) + " to "
                    + Words.count(after.deepestBytes(), "byte") + "."));
        }
        List<Resized> resized = resized(before, after);
        blocks.add(table(
                "grew",
                "Frames that grew",
                resized.stream().filter(it -> it.growth() > 0).toList()));
        blocks.add(table(
                "shrank",
                "Frames that shrank",
                resized.stream().filter(it -> it.growth() < 0).toList()));
        blocks.add(onlyIn("new", "Only in the new log", after, before));
        blocks.add(onlyIn("removed", "Only in the old log", before, after));
        return new Document("Changes in stack frames", blocks);
    }

    private static List<Resized> resized(FrameProfile before, FrameProfile after) {
        Map<String, OptionalLong> earlier = largestFrames(before);
        List<Resized> resized = new ArrayList<>();
        for (FunctionUse function : after.functions()) {
            OptionalLong old = earlier.getOrDefault(function.name(), OptionalLong.empty());
            if (old.isPresent() && function.maxBytes().isPresent()) {
                resized.add(new Resized(
                        function.name(), old.getAsLong(), function.maxBytes().getAsLong()));
            }
        }
        resized.sort(Comparator.comparingLong(it -> -Math.abs(it.growth())));
        return resized;
    }

    private static Map<String, OptionalLong> largestFrames(FrameProfile profile) {
        return profile.functions().stream().collect(toMap(FunctionUse::name, FunctionUse::maxBytes));
    }

    private static Table<Resized> table(String id, String title, List<Resized> frames) {
        return Table.of(id, title, frames)
                .with(Column.name("Function", Resized::function))
                .with(Column.integer("Before", "bytes", Resized::before))
                .with(Column.integer("After", "bytes", Resized::after))
                .with(Column.integer("Growth", "bytes", Resized::growth).as(Kind.GROWTH));
    }

    private static Table<FunctionUse> onlyIn(String id, String title, FrameProfile one, FrameProfile other) {
        Map<String, OptionalLong> others = largestFrames(other);
        List<FunctionUse> only = one.functions().stream()
                .filter(function -> !others.containsKey(function.name()))
                .toList();
        return Table.of(id, title, only)
                .with(Column.name("Function", FunctionUse::name))
                .with(Column.number("Max", "bytes", it -> FrameProfile.cell(it.maxBytes())));
    }
}
