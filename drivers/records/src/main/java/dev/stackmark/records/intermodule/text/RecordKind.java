package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that Stackmark keeps, so that none is replaced by something else. */
public enum RecordKind {
    USAGE("a sweep's figures", "stack.usage", "file", "test", "status", "peak_bytes", "crash_kb"),
    INFO("a sweep's conditions", "stack.info"),
    REASONS("a sweep's reasons", "stack.reasons", "file", "test", "reason"),
    TRACES("a sweep's traces", "stack.traces", "file", "test", "repeats", "frames"),
    THREADS("a program's thread pools", "stack.threads", "file", "pool", "threads", "peak_bytes"),
    SIZES("a build's sizes", "", "type", "name", "bytes", "stored_bytes"),
    TIMINGS("timings", "", "subject", "workload", "method", "seconds", "deviation", "runs"),
    FRAMES("a frame log", "", "function", "file", "line", "caller", "bytes"),
    VARIANT("a variant's settings", "cdrive.cfg");

    private static final List<String> INFO_KEYS = List.of("mode", "method", "overhead_bytes");

    private final String content;
    private final String reservedName;
    private final String columns;

    RecordKind(String content, String reservedName, String... columns) {
        this.content = content;
        this.reservedName = reservedName;
        this.columns = String.join(",", columns);
    }

    /** The kind that a file holds; or else, even if there is no such file, the one that its name is kept for. */
    public static Optional<RecordKind> of(Path file) {
        return Stream.of(values())
                .filter(kind -> Files.isRegularFile(file) && kind.isIn(file))
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(kind -> !kind.reservedName.isEmpty() && file.endsWith(kind.reservedName))
                        .findFirst());
    }

    private boolean isIn(Path file) {
        try {
            if (this == INFO) {
                return file.toString().endsWith(".info") && hasInfoKeys(Settings.read(file, INFO_KEYS));
            }
            return !columns.isEmpty() && hasHeader(file);
        } catch (BadInputException | IOException somethingElse) {
            return false;
        }
    }

    private static boolean hasInfoKeys(Settings settings) {
        return INFO_KEYS.stream().anyMatch(key -> settings.find(key).isPresent());
    }

    /** A report in Markdown may show the same columns, and is no record. */
    private boolean hasHeader(Path file) throws IOException {
        try (var reader = new BufferedReader(new TextReader(file))) {
            return !CsvHeader.find(file, reader, List.of(columns.split(",")))
                    .delimiter
                    .equals("|");
        }
    }

    /** Completes "holds ...". */
    public String content() {
        return content;
    }
}
