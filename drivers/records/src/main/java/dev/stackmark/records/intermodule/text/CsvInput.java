package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads a table as editors and spreadsheets save it: in any encoding of {@link TextInput}; with commas, semicolons,
 * tabs or bars; with titles above the header, blank rows and comments; with columns in any order, case and spacing.
 */
public final class CsvInput {
    private CsvInput() {}

    /** Streams the rows of a table whose header has at least these columns. */
    public static void read(Path file, List<String> columns, Consumer<CsvRow> action) {
        try (var reader = new BufferedReader(new TextReader(file))) {
            CsvHeader header = CsvHeader.find(file, reader, columns);
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(header.delimiter)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            readRows(header, format.parse(reader), action);
        } catch (IOException e) {
            throw TextInput.unreadable(file, e);
        }
    }

    private static void readRows(CsvHeader header, CSVParser parser, Consumer<CsvRow> action) {
        long line = header.line + 1L;
        try {
            for (CSVRecord record : parser) {
                String[] cells = record.values();
                int width = filledWidth(cells);
                boolean comment = width == 1 && cells[0].startsWith("#");
                if (width > 0 && !comment && !header.isRepeatedBy(cells)) {
                    var row = new CsvRow(header, line, cells);
                    if (width > header.width()) {
                        throw row.error("has " + width + " cells, but the header has " + header.width());
                    }
                    action.accept(row);
                }
                line = header.line + parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new BadInputException(header.file, line, "a quoted cell is not closed, or has text after it");
            }
            throw e;
        }
    }

    private static int filledWidth(String[] cells) {
        int width = cells.length;
        while (width > 0 && TextInput.trim(cells[width - 1]).isEmpty()) {
            width--;
        }
        return width;
    }
}
