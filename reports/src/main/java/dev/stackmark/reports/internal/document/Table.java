package dev.stackmark.reports.internal.document;

import java.util.ArrayList;
import java.util.List;

/**
 * A row for each item. Cells are made as they are written, so a long table costs no more memory than its items.
 *
 * @param id its name in JSON, in links and for {@code --table}
 * @param note how to read it; may be empty
 */
public record Table<T>(String id, String title, String note, List<Column<T>> columns, List<T> items) implements Block {

    /** A table that has no columns yet. */
    public static <T> Table<T> of(String id, String title, List<T> items) {
        return new Table<>(id, title, "", List.of(), items);
    }

    public Table<T> withNote(String newNote) {
        return new Table<>(id, title, newNote, columns, items);
    }

    public Table<T> with(Column<T> column) {
        return with(List.of(column));
    }

    public Table<T> with(List<Column<T>> more) {
        List<Column<T>> all = new ArrayList<>(columns);
        all.addAll(more);
        return new Table<>(id, title, note, List.copyOf(all), items);
    }

    public int size() {
        return items.size();
    }

    public List<Cell> row(int index) {
        T item = items.get(index);
        return columns.stream().map(column -> column.cell().apply(item)).toList();
    }
}
