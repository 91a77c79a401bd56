package dev.stackmark.reports;

import static java.util.stream.Collectors.joining;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.render.CsvRenderer;
import dev.stackmark.reports.internal.render.HtmlRenderer;
import dev.stackmark.reports.internal.render.JsonRenderer;
import dev.stackmark.reports.internal.render.MarkdownRenderer;
import dev.stackmark.reports.internal.render.TextRenderer;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A finished report, which can be written in any {@link Format}. The output is the same in every locale. */
public final class Report {

    private final Document document;

    Report(Document document) {
        this.document = document;
    }

    /** One of this report's tables alone, by the name that it has in JSON. */
    public Report table(String id) {
        Table<?> table = document.table(id)
                .orElseThrow(() -> new BadInputException("unknown table " + Messages.quote(id) + "; this report has "
                        + document.tables().stream().map(Table::id).collect(joining(", "))));
        return new Report(new Document(document.title(), List.of(table)));
    }

    /** Leaves the writer open. */
    public void write(Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> TextRenderer.write(document, out);
            case MARKDOWN -> MarkdownRenderer.write(document, out);
            case CSV -> CsvRenderer.write(document, out);
            case JSON -> JsonRenderer.write(document, out);
            case HTML -> HtmlRenderer.write(document, out);
        }
    }
}
