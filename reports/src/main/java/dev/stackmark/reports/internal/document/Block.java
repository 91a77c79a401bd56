package dev.stackmark.reports.internal.document;

import java.util.List;

/** One part of a {@link Document}. */
public sealed interface Block permits Answers, Charts, Gauges, Heading, Link, Note, StackDrawing, Table {

    /** This block as headings, notes and tables, for the formats that cannot draw. */
    default List<Block> plain() {
        return List.of(this);
    }
}
