package dev.stackmark.drivers.usage;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.text.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The format of {@code stack.info}. It holds no time and no path, so that equal sweeps write equal files. */
final class InfoFile {
    private static final int FORMAT = 1;
    private static final String UNKNOWN = "unknown";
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
            "shard");

    private InfoFile() {}

    /** The deepest test is taken from the rows, as a line of this file cannot hold every name. */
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
                .flatMap(smallest -> TestUsage.deepest(tests)
                        .map(deepest -> new Advice(
                                smallest.count(),
                                settings.get("suggested_stack_kb").count(),
                                deepest.id())));
        long overheadBytes = settings.find("overhead_bytes").map(Field::count).orElse(0L);
        return new SweepInfo(
                environment, overheadBytes, advice, settings.find("shard").map(Field::text));
    }

    static void write(Path file, SweepInfo info) {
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
        });
        info.shard().ifPresent(shard -> settings.put("shard", shard));
        AtomicFile.writeString(file, Settings.format(settings));
    }
}
