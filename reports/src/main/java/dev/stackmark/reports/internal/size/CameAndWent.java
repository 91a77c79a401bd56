package dev.stackmark.reports.internal.size;

import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Column.Kind;
import dev.stackmark.reports.internal.document.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A class or resource that only one of two builds has. */
record CameAndWent(String from, String to, boolean came, String name, long bytes) {

    /** Largest first. */
    static Stream<CameAndWent> between(Build from, Build to) {
        Map<String, Long> before = from.contents();
        Map<String, Long> after = to.contents();
        return Stream.concat(
                        onlyIn(after, before).map(it -> of(from, to, true, it)),
                        onlyIn(before, after).map(it -> of(from, to, false, it)))
                .sorted(Comparator.comparingLong(CameAndWent::bytes).reversed().thenComparing(CameAndWent::name));
    }

    private static Stream<Map.Entry<String, Long>> onlyIn(Map<String, Long> one, Map<String, Long> other) {
        return one.entrySet().stream().filter(entry -> !other.containsKey(entry.getKey()));
    }

    private static CameAndWent of(Build from, Build to, boolean came, Map.Entry<String, Long> entry) {
        return new CameAndWent(from.name(), to.name(), came, entry.getKey(), entry.getValue());
    }

    static Table<CameAndWent> table(List<CameAndWent> changes) {
        return Table.of("changes", "What came and went", changes)
                .withNote("For any other two builds, run: stackmark report size FROM TO")
                .with(Column.name("From", CameAndWent::from))
                .with(Column.name("To", CameAndWent::to))
                .with(Column.text("Change", it -> it.came ? "came" : "went"))
                .with(Column.name("Class", CameAndWent::name))
                .with(Column.<CameAndWent>integer("Growth", "bytes", it -> it.came ? it.bytes : -it.bytes)
                        .as(Kind.GROWTH));
    }
}
