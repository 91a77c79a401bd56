package dev.stackmark.reports.internal.document;

import java.util.List;

/** Bars that each show how full something is. Other formats leave them out, since their figures are in a table too. */
public record Gauges(String id, String title, String note, List<Gauge> gauges) implements Block {
    /** Of {@code wholeBytes}, the first part is in use, and the second is set aside. */
    public record Gauge(String label, String detail, long usedBytes, long setAsideBytes, long wholeBytes, Tone tone) {}

    @Override
    public List<Block> plain() {
        return List.of();
    }
}
