package dev.stackmark.reports.internal.render;

import static java.util.stream.Collectors.joining;

import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Heading;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** GitHub's Markdown, short enough for a pull-request comment: a long table is cut, and says so. */
public final class MarkdownRenderer {

    /** GitHub takes 65,536 characters in a comment. The rest is left for titles and notes. */
    private static final int ROOM_FOR_TABLES = 56_000;

    private static final int MOST_ROWS = 50;

    private MarkdownRenderer() {}

    public static void write(Document document, Writer out) throws IOException {
        int room = ROOM_FOR_TABLES / Math.max(1, document.tables().size());
        out.write("## " + Escapes.markdown(document.title()) + "\n");
        for (Block block : document.plainBlocks()) {
            if (block instanceof Heading heading) {
                out.write("\n### " + Escapes.markdown(heading.text()) + "\n");
            } else if (block instanceof Note note) {
                out.write((note.tone() == Tone.WARNING ? "\n> " : "\n") + Escapes.markdown(note.text()) + "\n");
            } else if (block instanceof Table<?> table) {
                writeTable(table, room, out);
            }
        }
    }

    private static void writeTable(Table<?> table, int room, Writer out) throws IOException {
        if (!table.title().isEmpty()) {
            out.write("\n#### " + Escapes.markdown(table.title()) + "\n");
        }
        if (table.size() == 0) {
            out.write("\nNone.\n");
            return;
        }
        StringBuilder lines = new StringBuilder("\n")
                .append(line(table.columns().stream().map(column -> Escapes.markdown(column.heading()))))
                .append(line(
                        table.columns().stream().map(column -> column.kind().isNumeric() ? "---:" : "---")));
        int shown = 0;
        for (; shown < Math.min(table.size(), MOST_ROWS); shown++) {
            String row = row(table, shown);
            if (lines.length() + row.length() > room) {
                break;
            }
            lines.append(row);
        }
        out.append(lines);
        if (shown < table.size()) {
            out.write("\n_" + Words.count(table.size() - shown, "more row") + " in the other formats._\n");
        }
        if (!table.note().isEmpty()) {
            out.write("\n" + Escapes.markdown(table.note()) + "\n");
        }
    }

    private static String row(Table<?> table, int index) {
        List<Cell> cells = table.row(index);
        return line(IntStream.range(0, cells.size())
                .mapToObj(i -> text(table.columns().get(i), cells.get(i))));
    }

    private static String text(Column<?> column, Cell cell) {
        return column.sign(cell) + Escapes.markdown(cell.text());
    }

    private static String line(Stream<String> cells) {
        return cells.collect(joining(" | ", "| ", " |\n"));
    }
}
