package dev.stackmark.reports.internal.frames;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;

import dev.stackmark.recorder.log.FrameRow;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** All that a log says about one function. It has no bytes if it was only ever a thread's outermost frame. */
record FunctionUse(
        String name,
        String file,
        int line,
        OptionalLong minBytes,
        OptionalLong maxBytes,
        Collection<String> callers,
        Collection<String> callees) {

    /** The functions that are not ignored, the largest frame first. */
    static List<FunctionUse> of(List<FrameRow> rows, Predicate<String> ignored) {
        Map<String, List<FrameRow>> byFunction =
                rows.stream().filter(row -> !ignored.test(row.function())).collect(groupingBy(FrameRow::function));
        Map<String, TreeSet<String>> callees = byFunction.values().stream()
                .flatMap(List::stream)
                .collect(groupingBy(FrameRow::caller, mapping(FrameRow::function, toCollection(TreeSet::new))));
        return byFunction.entrySet().stream()
                .map(it -> of(it.getValue(), callees.getOrDefault(it.getKey(), new TreeSet<>()), ignored))
                .sorted(Comparator.<FunctionUse>comparingLong(it -> -it.maxBytes.orElse(0))
                        .thenComparing(FunctionUse::name))
                .toList();
    }

    private static FunctionUse of(List<FrameRow> rows, Collection<String> callees, Predicate<String> ignored) {
        FrameRow first = rows.get(0);
        Collection<String> callers = rows.stream()
                .map(FrameRow::caller)
                .filter(caller -> !caller.isEmpty() && !ignored.test(caller))
                .collect(toCollection(TreeSet::new));
        return new FunctionUse(
                first.function(),
                first.file(),
                first.line(),
                bytes(rows).min(),
                bytes(rows).max(),
                callers,
                callees);
    }

    private static LongStream bytes(List<FrameRow> rows) {
        return rows.stream()
                .filter(row -> !row.caller().isEmpty() || row.bytes() > 0)
                .mapToLong(FrameRow::bytes);
    }
}
