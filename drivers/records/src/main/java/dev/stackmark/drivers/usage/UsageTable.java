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

    static void write(Appendable out, List<TestUsage> tests) throws IOException {
        var csv = new CsvOutput(out, COLUMNS);
        for (TestUsage test : tests) {
            Long peakBytes = test.isOk() ? test.peakBytes() : null;
            Long crashKb = test.isOk() ? test.crashKb() : null;
            csv.row(test.file(), test.test(), test.status().label(), peakBytes, crashKb);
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
            return new TestUsage(file, test, status, peakBytes.count(), crashKb.count());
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
