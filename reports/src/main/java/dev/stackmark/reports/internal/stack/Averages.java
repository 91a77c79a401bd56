package dev.stackmark.reports.internal.stack;

import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Table;
import java.util.List;
import java.util.stream.Stream;

/** The mean crash size of each variant. */
public final class Averages {

    private Averages() {}

    public static Document document(List<NamedSweep> sweeps) {
        Table<NamedSweep> table = Table.of("average", "", sweeps)
                .withNote("Means are over the measured tests. Lower is better.")
                .with(Column.name("Variant", NamedSweep::name))
                .with(Column.<NamedSweep>decimal(
                                "Crash size", "KiB", 2, it -> it.crashKb().mean())
                        .withKey("mean_crash_kb")
                        .as(Kind.BAR))
                .with(Column.<NamedSweep>decimal(
                                "Need", "bytes", 1, it -> it.peakBytes().mean())
                        .withKey("mean_peak_bytes"))
                .with(Column.integer("Measured", "", it -> it.peakBytes().count()))
                .with(Column.integer("Not measured", "", NamedSweep::unmeasuredCount));
        return new Document(
                "Average stack use",
                Stream.concat(Stream.<Block>of(table), Provenance.blocks(sweeps).stream())
                        .toList());
    }
}
