package dev.stackmark.reports.internal.document;

import java.util.List;

/** A way to another page of the site. */
public record Link(String text, String target) implements Block {

    @Override
    public List<Block> plain() {
        return List.of();
    }
}
