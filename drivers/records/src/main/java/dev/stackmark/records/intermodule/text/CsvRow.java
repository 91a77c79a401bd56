package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.BadInputException;

/** One row of a table, read by column name. */
public final class CsvRow {
    private final CsvHeader header;
    private final long line;
    private final String[] cells;

    CsvRow(CsvHeader header, long line, String[] cells) {
        this.header = header;
        this.line = line;
        this.cells = cells;
    }

    /** The line of the file on which the row starts. */
    public long line() {
        return line;
    }

    /** The cell in a column; it is empty when the table has no such column or the row ends early. */
    public Field get(String column) {
        int position = header.position(column);
        String text = position >= 0 && position < cells.length ? cells[position] : "";
        if (header.crlf) {
            text = text.replace("\r\n", "\n");
        }
        return new Field(header.file, line, column, CsvOutput.unguard(text));
    }

    /** An error that names the file and this row's line. */
    public BadInputException error(String problem) {
        return new BadInputException(header.file, line, problem);
    }
}
