package dev.stackmark.reports.internal.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.NamedSweep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** How each variant was built, and the conditions of its sweep. */
final class Environments {

    private record Setting(String name, String value, String variants) {}

    private Environments() {}

    static List<Table<?>> tables(List<Contender> subjects) {
        List<NamedSweep> sweeps =
                subjects.stream().flatMap(it -> it.sweep().stream()).toList();
        List<Setting> settings = Stream.of(
                        setting("JVM", sweeps, info -> info.environment().jvm()),
                        setting(
                                "JVM options",
                                sweeps,
                                info -> info.environment().jvmOptions()),
                        setting("Platform", sweeps, info -> info.environment().platform()),
                        setting(
                                "Execution mode",
                                sweeps,
                                info -> info.environment().mode()),
                        setting("Method", sweeps, info -> info.environment().method()),
                        setting("Thread overhead", sweeps, info -> Words.count(info.overheadBytes(), "byte")))
                .flatMap(Function.identity())
                .toList();
        return List.of(
                Table.of("builds", "Builds", subjects)
                        .with(Column.name("Variant", Contender::name))
                        .with(Column.text("Title", it -> it.data().title()))
                        .with(Column.name("Flags", Environments::flags)),
                Table.of("environment", "Environment", settings)
                        .with(Column.text("Setting", Setting::name))
                        .with(Column.text("Value", Setting::value))
                        .with(Column.text("Variants", Setting::variants)));
    }

    /** Those that the sweep ran with, since the configuration may have been edited after it. */
    private static String flags(Contender subject) {
        return subject.sweep()
                .flatMap(NamedSweep::info)
                .map(info -> info.environment().flags())
                .orElse(String.join(" ", subject.data().flags()));
    }

    /** A row for each value that the setting has. */
    private static Stream<Setting> setting(String name, List<NamedSweep> sweeps, Function<SweepInfo, String> value) {
        Map<String, String> variantsByValue = sweeps.stream()
                .collect(groupingBy(
                        sweep -> sweep.info().map(value).orElse(""),
                        LinkedHashMap::new,
                        mapping(NamedSweep::name, joining(", "))));
        return variantsByValue.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry ->
                        new Setting(name, entry.getKey(), variantsByValue.size() == 1 ? "all" : entry.getValue()));
    }
}
