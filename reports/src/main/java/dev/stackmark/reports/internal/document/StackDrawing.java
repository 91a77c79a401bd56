package dev.stackmark.reports.internal.document;

import java.util.ArrayList;
import java.util.List;

/**
 * A stack with its recursion folded, drawn to scale where its bytes are known.
 *
 * @param open whether a page shows the frames before the reader asks for them
 */
public record StackDrawing(String id, String title, String note, List<Run> runs, boolean open) implements Block {

    private record Line(Run.Frame frame, int times, String caption) {}

    public long bytes() {
        return runs.stream().mapToLong(Run::bytes).sum();
    }

    @Override
    public List<Block> plain() {
        List<Line> lines = new ArrayList<>();
        for (Run run : runs) {
            for (int i = 0; i < run.frames().size(); i++) {
                lines.add(new Line(run.frames().get(i), run.times(), i == 0 ? run.caption() : ""));
            }
        }
        Table<Line> table = Table.of(id, title, lines).withNote(note);
        if (bytes() > 0) {
            table = table.with(Column.integer("Bytes", "", line -> line.frame().bytes()));
        }
        return List.of(table.with(Column.integer("Times", "", Line::times))
                .with(Column.name("Function", line -> line.frame().function()))
                .with(Column.name("Place", line -> line.frame().place()))
                .with(Column.text("Recursion", Line::caption)));
    }
}
