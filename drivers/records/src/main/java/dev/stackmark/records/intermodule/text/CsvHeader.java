package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The line that names a table's columns, which also shows the delimiter and the line ends in use. */
final class CsvHeader {
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|");
    private static final int MAX_LINES_ABOVE = 1000;

    final Path file;
    final int line;
    final String delimiter;
    final boolean crlf;
    private final List<String> names;
    private final Map<String, Integer> positions = new ConcurrentHashMap<>();

    private CsvHeader(Path file, int line, String text, String delimiter) {
        this.file = file;
        this.line = line;
        this.delimiter = delimiter;
        this.crlf = text.endsWith("\r\n");
        this.names = Arrays.stream(text.split(Pattern.quote(delimiter), -1))
                .map(name -> Names.fold(name.replaceAll("[\"'#]", "")))
                .toList();
    }

    /** Reads past titles and comments, up to and including the first line that has all the columns. */
    static CsvHeader find(Path file, BufferedReader reader, List<String> columns) throws IOException {
        int bestLine = 0;
        List<String> fewestMissing = columns;
        for (int line = 1; line <= MAX_LINES_ABOVE; line++) {
            String text = lineWithEnd(reader);
            if (text.isEmpty() && line == 1) {
                throw new BadInputException(file, "is empty");
            }
            for (String delimiter : text.isBlank() ? List.<String>of() : DELIMITERS) {
                var header = new CsvHeader(file, line, text, delimiter);
                List<String> missing = columns.stream()
                        .filter(name -> header.position(name) < 0)
                        .toList();
                if (missing.isEmpty()) {
                    return header;
                }
                if (missing.size() < fewestMissing.size()) {
                    fewestMissing = missing;
                    bestLine = line;
                }
            }
        }
        throw bestLine == 0
                ? new BadInputException(file, 1, "expected the header " + String.join(",", columns))
                : new BadInputException(file, bestLine, "the header has no column " + String.join(", ", fewestMissing));
    }

    private static String lineWithEnd(BufferedReader reader) throws IOException {
        var text = new StringBuilder();
        for (int c = reader.read(); c >= 0; c = reader.read()) {
            text.append((char) c);
            if (c == '\n' || (c == '\r' && peek(reader) != '\n')) {
                break;
            }
        }
        return text.toString();
    }

    private static int peek(BufferedReader reader) throws IOException {
        reader.mark(1);
        int next = reader.read();
        reader.reset();
        return next;
    }

    int width() {
        return names.size();
    }

    /** The index of a column, or -1. */
    int position(String column) {
        return positions.computeIfAbsent(column, name -> {
            String folded = Names.fold(name);
            if (names.indexOf(folded) != names.lastIndexOf(folded)) {
                throw new BadInputException(file, line, "the header has two columns named " + name);
            }
            return names.indexOf(folded);
        });
    }

    /** Whether a row is this header again, as in files that were joined end to end. */
    boolean isRepeatedBy(String[] cells) {
        for (int i = 0; i < names.size(); i++) {
            if (i >= cells.length || !Names.fold(cells[i]).equals(names.get(i))) {
                return false;
            }
        }
        return true;
    }
}
