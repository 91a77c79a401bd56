package dev.stackmark.reports.internal.size;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.size.SizeRecord;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Cell;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** The sizes of some builds, each set against a reference: the one named, or else the build that it adds flags to. */
public record SizeStudy(List<Build> builds, Optional<Build> reference) {

    private record Row(Build build, Build against) {}

    /** Narrows the study to the builds named, if any are, with the first of them as the reference. */
    public static SizeStudy of(List<Build> builds, List<String> names) {
        List<Build> named =
                names.stream().distinct().map(name -> find(builds, name)).toList();
        return new SizeStudy(named.isEmpty() ? builds : named, named.stream().findFirst());
    }

    private static Build find(List<Build> builds, String name) {
        List<String> known = builds.stream().map(Build::name).toList();
        if (!known.contains(name)) {
            throw new BadInputException(
                    "no built variant is named " + Messages.quote(name) + Messages.suggestion(name, known));
        }
        return builds.get(known.indexOf(name));
    }

    public Document document() {
        List<Row> rows = builds.stream()
                .map(build -> new Row(
                        build, reference.or(() -> build.parentAmong(builds)).orElse(builds.get(0))))
                .toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(totals(rows));
        if (hasClasses()) {
            blocks.add(largest("packages", "Package", "Packages, largest first", Build::packages));
            blocks.add(largest("classes", "Class", "Classes and resources, largest first", Build::contents));
            blocks.add(CameAndWent.table(rows.stream()
                    .flatMap(row -> CameAndWent.between(row.against(), row.build()))
                    .toList()));
        }
        return new Document("Static size", blocks);
    }

    private boolean hasClasses() {
        return builds.stream().anyMatch(build -> build.size().classBytes() > 0);
    }

    private Table<Row> totals(List<Row> rows) {
        String against = reference.map(Build::name).orElse("the build that it adds flags to, or else the first");
        Table<Row> table = Table.of("variants", "Variants", rows)
                .withNote("Each is set against " + against + ". Positive shrinkage means smaller.")
                .with(Column.name("Variant", row -> row.build().name()))
                .with(Column.name("Against", row -> row.against().name()))
                .with(sizes(hasClasses() ? "Jar" : "Files", "jar", SizeRecord::artifactBytes));
        return hasClasses() ? table.with(sizes("Classes", "class", SizeRecord::classBytes)) : table;
    }

    private static List<Column<Row>> sizes(String label, String key, ToLongFunction<SizeRecord> measure) {
        ToLongFunction<Row> own = row -> measure.applyAsLong(row.build().size());
        Function<Row, Double> percent = row -> 100.0
                * (double) own.applyAsLong(row)
                / (double) measure.applyAsLong(row.against().size());
        return List.of(
                Column.integer(label, "bytes", own).withKey(key + "_bytes").as(Kind.BAR),
                Column.decimal("Relative", "%", 1, percent::apply).withKey(key + "_relative_percent"),
                Column.<Row>decimal("Shrinkage", "%", 1, row -> 100 - percent.apply(row))
                        .withKey(key + "_shrinkage_percent")
                        .as(Kind.SAVING));
    }

    /** A row for each part, and a column for each build, which is empty where the build lacks that part. */
    private Table<String> largest(String id, String label, String title, Function<Build, Map<String, Long>> parts) {
        Map<String, Long> most = new HashMap<>();
        List<Column<String>> columns = new ArrayList<>();
        for (Build build : builds) {
            Map<String, Long> bytes = parts.apply(build);
            bytes.forEach((name, size) -> most.merge(name, size, Math::max));
            Function<String, Cell> cell =
                    name -> Optional.ofNullable(bytes.get(name)).map(Cell::of).orElse(Cell.EMPTY);
            columns.add(Column.number(build.name(), "", cell).withKey(build.name() + "_bytes"));
        }
        List<String> names = most.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue(Comparator.reverseOrder())
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
        return Table.of(id, title, names)
                .withNote("In bytes, before compression.")
                .with(Column.name(label, name -> name))
                .with(columns);
    }
}
