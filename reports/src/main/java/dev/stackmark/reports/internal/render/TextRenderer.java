package dev.stackmark.reports.internal.render;

import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Heading;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Aligned columns for a terminal. */
public final class TextRenderer {

    /** A longer cell pushes its own row out of line, and leaves the others narrow. */
    private static final int WIDEST_COLUMN = 72;

    private TextRenderer() {}

    public static void write(Document document, Writer out) throws IOException {
        out.write(Escapes.visible(document.title()) + "\n");
        for (Block block : document.plainBlocks()) {
            out.write("\n");
            if (block instanceof Heading heading) {
                out.write("== " + Escapes.visible(heading.text()) + " ==\n");
            } else if (block instanceof Note note) {
                out.write(Escapes.visible(note.text()) + "\n");
            } else if (block instanceof Table<?> table) {
                writeTable(table, out);
            }
        }
    }

    private static void writeTable(Table<?> table, Writer out) throws IOException {
        if (!table.title().isEmpty()) {
            out.write(Escapes.visible(table.title()) + "\n");
        }
        if (table.size() == 0) {
            out.write("(none)\n");
            return;
        }
        int[] widths = widths(table);
        out.write(line(table, widths, i -> heading(table, i)));
        out.write(line(table, widths, i -> "-".repeat(widths[i])));
        for (int row = 0; row < table.size(); row++) {
            List<Cell> cells = table.row(row);
            out.write(line(table, widths, i -> text(table.columns().get(i), cells.get(i))));
            writeNames(table, cells, out);
        }
        if (!table.note().isEmpty()) {
            out.write(Escapes.visible(table.note()) + "\n");
        }
    }

    private static int[] widths(Table<?> table) {
        int[] widths = IntStream.range(0, table.columns().size())
                .map(i -> width(heading(table, i)))
                .toArray();
        for (int row = 0; row < table.size(); row++) {
            List<Cell> cells = table.row(row);
            for (int i = 0; i < widths.length; i++) {
                int width = width(text(table.columns().get(i), cells.get(i)));
                widths[i] = Math.max(widths[i], Math.min(width, WIDEST_COLUMN));
            }
        }
        return widths;
    }

    private static String line(Table<?> table, int[] widths, IntFunction<String> texts) {
        List<String> padded = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            Column.Kind kind = table.columns().get(i).kind();
            if (kind != Column.Kind.NAMES) {
                String text = texts.apply(i);
                String padding = " ".repeat(Math.max(0, widths[i] - width(text)));
                padded.add(kind.isNumeric() ? padding + text : text + padding);
            }
        }
        return String.join("  ", padded).stripTrailing() + "\n";
    }

    /** Lists go under their row, a name to a line. */
    private static void writeNames(Table<?> table, List<Cell> cells, Writer out) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) instanceof Cell.Names list) {
                String margin = "    " + heading(table, i) + ": ";
                for (String name : list.names()) {
                    out.write(margin + Escapes.visible(name) + "\n");
                    margin = " ".repeat(margin.length());
                }
            }
        }
    }

    private static String heading(Table<?> table, int column) {
        return Escapes.visible(table.columns().get(column).heading());
    }

    private static String text(Column<?> column, Cell cell) {
        return cell instanceof Cell.Empty ? "-" : column.sign(cell) + Escapes.visible(cell.text());
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
