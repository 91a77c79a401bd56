package dev.stackmark.drivers.usage;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.text.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** The format of {@code stack.info}. It holds no time and no path, so that equal sweeps write equal files. */
final class InfoFile {
    private static final int FORMAT = 1;
    private static final String UNKNOWN = "unknown";
    private static final String CAVEAT_SEPARATOR = " | ";
    private static final List<String> KEYS = List.of(
            "format",
            "jvm",
            "platform",
            "mode",
            "flags",
            "jvm_options",
            "method",
            "overhead_bytes",
            "smallest_stack_kb",
            "suggested_stack_kb",
            "deepest",
            "proof",
            "caveats",
            "shard",
            "rows");

    private InfoFile() {}

    static SweepInfo read(Path file, List<TestUsage> tests) {
        Settings settings = Settings.read(file, KEYS);
        settings.find("format").filter(format -> format.count() > FORMAT).ifPresent(format -> {
            throw format.error("is newer than this Stackmark, which reads format " + FORMAT);
        });
        var environment = new Environment(
                settings.text("jvm", UNKNOWN),
                settings.text("platform", UNKNOWN),
                settings.text("mode", UNKNOWN),
                settings.text("flags", ""),
                settings.text("jvm_options", ""),
                settings.text("method", UNKNOWN));
        Optional<Advice> advice = settings.find("smallest_stack_kb")
                .flatMap(smallest -> deepest(settings.text("deepest", ""), tests)
                        .map(deepest -> new Advice(
                                smallest.count(),
                                settings.get("suggested_stack_kb").count(),
                                deepest.id(),
                                settings.text("proof", ""))));
        long overheadBytes = settings.find("overhead_bytes").map(Field::count).orElse(0L);
        List<String> caveats = settings.find("caveats")
                .map(all -> List.of(all.text().split(Pattern.quote(CAVEAT_SEPARATOR))))
                .orElse(List.of());
        return new SweepInfo(
                environment, overheadBytes, advice, settings.find("shard").map(Field::text), caveats);
    }

    static OptionalLong writtenRows(Path file) {
        return Settings.read(file, KEYS).find("rows").stream()
                .mapToLong(Field::count)
                .findFirst();
    }

    /** A line of this file cannot hold every name, so the deepest row stands in for one that is not found. */
    private static Optional<TestUsage> deepest(String name, List<TestUsage> tests) {
        return tests.stream()
                .filter(test -> test.isOk()
                        && name.startsWith(test.file())
                        && test.id().toString().equals(name))
                .findFirst()
                .or(() -> TestUsage.deepest(tests));
    }

    static void write(Path file, SweepInfo info, int rows) {
        Environment environment = info.environment();
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("format", String.valueOf(FORMAT));
        settings.put("jvm", environment.jvm());
        settings.put("platform", environment.platform());
        settings.put("mode", environment.mode());
        settings.put("flags", environment.flags());
        settings.put("jvm_options", environment.jvmOptions());
        settings.put("method", environment.method());
        settings.put("overhead_bytes", String.valueOf(info.overheadBytes()));
        info.advice().ifPresent(advice -> {
            settings.put("smallest_stack_kb", String.valueOf(advice.smallestKb()));
            settings.put("suggested_stack_kb", String.valueOf(advice.suggestedKb()));
            settings.put("deepest", advice.deepest().toString());
            if (!advice.proof().isEmpty()) {
                settings.put("proof", advice.proof());
            }
        });
        if (!info.caveats().isEmpty()) {
            settings.put("caveats", String.join(CAVEAT_SEPARATOR, info.caveats()));
        }
        info.shard().ifPresent(shard -> settings.put("shard", shard));
        settings.put("rows", String.valueOf(rows));
        settings.replaceAll((key, value) -> Storable.text(value));
        AtomicFile.writeString(file, Settings.format(settings));
    }
}
