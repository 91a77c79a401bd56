package dev.stackmark.records.intermodule.text;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV that {@link CsvInput} reads back unchanged. Text that a spreadsheet would run as a formula gets an
 * apostrophe in front, which reading takes off again.
 */
public final class CsvOutput {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final Appendable out;

    /** Starts a table by writing its header. */
    public CsvOutput(Appendable out, List<String> columns) throws IOException {
        this.out = out;
        FORMAT.printRecord(out, columns.toArray());
    }

    /** Writes a row. Pass numbers as numbers, so that a negative one is not taken for text; null is an empty cell. */
    public void row(@Nullable Object... cells) throws IOException {
        for (int i = 0; i < cells.length; i++) {
            print(cells[i], i == 0);
        }
        FORMAT.println(out);
    }

    private void print(@Nullable Object cell, boolean first) throws IOException {
        if (!(cell instanceof String text)) {
            FORMAT.print(cell, out, first);
        } else if (text.equals(text.strip())) {
            FORMAT.print(looksLikeFormula(text) ? "'" + text : text, out, first);
        } else {
            // The format quotes only ASCII blanks, while its parser strips every kind from an unquoted cell.
            String guarded = looksLikeFormula(text) ? "'" + text : text;
            out.append(first ? "\"" : ",\"")
                    .append(guarded.replace("\"", "\"\""))
                    .append('"');
        }
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that text which already seems guarded is guarded once more. */
    private static boolean looksLikeFormula(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
    }
}
