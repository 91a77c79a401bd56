package dev.stackmark.reports.internal.render;

import com.google.gson.stream.JsonWriter;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One object: the title, the notes, and each table under its id as an array of rows. */
public final class JsonRenderer {

    private static final int FORMAT_VERSION = 1;

    private JsonRenderer() {}

    public static void write(Document document, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject();
        json.name("format").value(FORMAT_VERSION);
        json.name("title").value(document.title());
        json.name("notes").beginArray();
        for (Block block : document.plainBlocks()) {
            if (block instanceof Note note) {
                json.value(note.text());
            }
        }
        json.endArray();
        json.name("tables").beginObject();
        for (Table<?> table : document.tables()) {
            writeTable(table, json.name(table.id()));
        }
        json.endObject().endObject().flush();
        out.write("\n");
    }

    private static void writeTable(Table<?> table, JsonWriter json) throws IOException {
        json.beginArray();
        for (int row = 0; row < table.size(); row++) {
            List<Cell> cells = table.row(row);
            json.beginObject();
            for (int i = 0; i < cells.size(); i++) {
                writeCell(cells.get(i), json.name(table.columns().get(i).key()));
            }
            json.endObject();
        }
        json.endArray();
    }

    static void writeCell(Cell cell, JsonWriter json) throws IOException {
        if (cell instanceof Cell.Figure figure) {
            json.value(figure.value());
        } else if (cell instanceof Cell.Names list) {
            json.beginArray();
            for (String name : list.names()) {
                json.value(name);
            }
            json.endArray();
        } else if (cell instanceof Cell.Empty) {
            json.nullValue();
        } else {
            json.value(cell.text());
        }
    }
}
