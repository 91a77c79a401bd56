package dev.stackmark.reports.internal.document;

import java.util.List;
import java.util.Optional;

/**
 * A report before it has a format.
 *
 * @param mainTableId the table that CSV holds; the first, if none has this id
 */
public record Document(String title, List<Block> blocks, String mainTableId) {

    public Document {
        blocks = List.copyOf(blocks);
    }

    public Document(String title, List<Block> blocks) {
        this(title, blocks, "");
    }

    /** The blocks as headings, notes and tables only. */
    public List<Block> plainBlocks() {
        return blocks.stream().flatMap(block -> block.plain().stream()).toList();
    }

    public Optional<Table<?>> table(String id) {
        return tables().stream().filter(table -> table.id().equals(id)).findFirst();
    }

    public Table<?> mainTable() {
        return table(mainTableId).orElseGet(() -> tables().get(0));
    }

    public List<Table<?>> tables() {
        return plainBlocks().stream()
                .filter(Table.class::isInstance)
                .<Table<?>>map(block -> (Table<?>) block)
                .toList();
    }
}
