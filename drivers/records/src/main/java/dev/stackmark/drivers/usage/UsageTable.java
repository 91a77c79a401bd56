package dev.stackmark.drivers.usage;

import dev.stackmark.records.intermodule.Messages;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The format of {@code stack.usage}. */
final class UsageTable {
    private static final List<String> COLUMNS = List.of("file", "test", "status", "peak_bytes", "crash_kb");

    private final List<TestUsage> tests = new ArrayList<>();
    private final Map<TestId, Long> lines = new HashMap<>();
    private final Map<String, String> fileNames = new HashMap<>();

    private UsageTable() {}

    static List<TestUsage> read(Path file) {
        var table = new UsageTable();
        CsvInput.read(file, COLUMNS, table::add);
        return List.copyOf(table.tests);
    }

    /** A column of extras is written only if a row has a figure for it. */
    static void write(Appendable out, List<TestUsage> tests) throws IOException {
        List<ExtraColumn> extras = Stream.of(ExtraColumn.values())
                .filter(column -> tests.stream().anyMatch(test -> column.cell(test.extras()) != null))
                .toList();
        var csv = new CsvOutput(
                out,
                Stream.concat(COLUMNS.stream(), extras.stream().map(ExtraColumn::heading))
                        .toList());
        for (TestUsage test : tests) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(
                    Storable.name(test.file()),
                    Storable.name(test.test()),
                    test.status().label()));
            cells.add(test.isOk() ? test.peakBytes() : null);
            cells.add(test.isOk() ? test.crashKb() : null);
            extras.forEach(column -> cells.add(column.cell(test.extras())));
            csv.row(cells.toArray());
        }
    }

    private void add(CsvRow row) {
        // Thousands of rows share one copy of their file's name.
        String file = fileNames.computeIfAbsent(row.get("file").required(), name -> name);
        TestUsage test = parse(row, file, row.get("test").required());
        Long earlier = lines.putIfAbsent(test.id(), row.line());
        if (earlier != null) {
            throw row.error("duplicate test " + Messages.quote(test.test()) + " of " + Messages.quote(file)
                    + "; it is also on line " + earlier);
        }
        tests.add(test);
    }

    private static TestUsage parse(CsvRow row, String file, String test) {
        Field label = row.get("status");
        Status status = Status.parse(label.text()).orElseGet(() -> label.choice(Status.class));
        Field peakBytes = row.get("peak_bytes");
        Field crashKb = row.get("crash_kb");
        if (status == Status.OK) {
            return new TestUsage(file, test, status, peakBytes.count(), crashKb.count(), ExtraColumn.read(row));
        }
        for (Field leftover : List.of(peakBytes, crashKb)) {
            // A figure left behind when a status was edited does no harm, but anything else is a slipped column.
            if (!leftover.isBlank()) {
                leftover.count();
            }
        }
        return TestUsage.unmeasured(file, test, status);
    }
}
