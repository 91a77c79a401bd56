package dev.stackmark.drivers.usage;

import dev.stackmark.records.intermodule.text.CsvInput;
import dev.stackmark.records.intermodule.text.CsvOutput;
import dev.stackmark.records.intermodule.text.CsvRow;
import dev.stackmark.records.intermodule.text.Field;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The formats of {@code stack.reasons} and {@code stack.traces}, whose rows follow the order of the tests. */
final class DetailTables {
    private static final List<String> REASON_COLUMNS = List.of("file", "test", "reason");
    private static final List<String> TRACE_COLUMNS = List.of("file", "test", "repeats", "frames");

    private DetailTables() {}

    static Map<TestId, String> readReasons(Path file) {
        Map<TestId, String> reasons = new HashMap<>();
        CsvInput.read(
                file,
                REASON_COLUMNS,
                row -> reasons.put(id(row), row.get("reason").text()));
        return reasons;
    }

    static void writeReasons(Appendable out, SweepResult result) throws IOException {
        var csv = new CsvOutput(out, REASON_COLUMNS);
        for (TestUsage test : result.tests()) {
            String reason = result.reasons().get(test.id());
            if (reason != null) {
                csv.row(Storable.name(test.file()), Storable.name(test.test()), Storable.text(reason));
            }
        }
    }

    static Map<TestId, FoldedTrace> readTraces(Path file) {
        Map<TestId, List<FoldedTrace.Run>> runs = new HashMap<>();
        CsvInput.read(
                file,
                TRACE_COLUMNS,
                row -> runs.computeIfAbsent(id(row), id -> new ArrayList<>()).add(run(row)));
        Map<TestId, FoldedTrace> traces = new HashMap<>();
        runs.forEach((id, ofTest) -> traces.put(id, new FoldedTrace(ofTest)));
        return traces;
    }

    static void writeTraces(Appendable out, SweepResult result) throws IOException {
        var csv = new CsvOutput(out, TRACE_COLUMNS);
        for (TestUsage test : result.tests()) {
            FoldedTrace trace = result.traces().get(test.id());
            if (trace != null) {
                for (FoldedTrace.Run run : trace.runs()) {
                    String frames = run.frames().stream().map(Storable::name).collect(Collectors.joining("\n"));
                    csv.row(Storable.name(test.file()), Storable.name(test.test()), run.repeats(), frames);
                }
            }
        }
    }

    private static TestId id(CsvRow row) {
        return new TestId(row.get("file").required(), row.get("test").required());
    }

    private static FoldedTrace.Run run(CsvRow row) {
        Field repeats = row.get("repeats");
        if (repeats.count() < 1 || repeats.count() > Integer.MAX_VALUE) {
            throw repeats.error("is out of range");
        }
        return new FoldedTrace.Run(row.get("frames").text().lines().toList(), (int) repeats.count());
    }
}
