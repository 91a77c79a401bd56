package dev.stackmark.reports.internal.render;

import dev.stackmark.records.intermodule.text.CsvOutput;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Table;
import java.io.IOException;
import java.io.Writer;

/** A document's main table, and nothing else, so that any CSV reader takes it. */
public final class CsvRenderer {

    private CsvRenderer() {}

    public static void write(Document document, Writer out) throws IOException {
        Table<?> table = document.mainTable();
        CsvOutput csv =
                new CsvOutput(out, table.columns().stream().map(Column::key).toList());
        for (int row = 0; row < table.size(); row++) {
            csv.row(table.row(row).stream().map(CsvRenderer::value).toArray());
        }
    }

    private static Object value(Cell cell) {
        return cell instanceof Cell.Figure figure ? figure.value() : cell.text();
    }
}
