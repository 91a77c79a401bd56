package dev.stackmark.records.intermodule.workspace;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.text.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A {@code cdrive.cfg}. The keys that belong to one kind of variant are in {@link #settings()}. */
public record VariantConfig(Settings settings) {
    public static final String FILE_NAME = "cdrive.cfg";

    private static final List<String> KEYS = List.of(
            "title",
            "kind",
            "sources",
            "flags",
            "mode",
            "jdk",
            "jvm_options",
            "tests",
            "build",
            "artifacts",
            "run",
            "framework",
            "method",
            "class_path",
            "maven",
            "select_class",
            "select_package",
            "include_pattern",
            "include_tag",
            "exclude_tag");

    public static VariantConfig read(Path file) {
        var config = new VariantConfig(Settings.read(file, KEYS));
        if (config.settings.isEmpty()) {
            throw new BadInputException(file, "has no key = value line");
        }
        return config;
    }

    public Kind kind() {
        return settings.find("kind").map(field -> field.choice(Kind.class)).orElse(Kind.TCL);
    }

    /** The flags as written, up to a comment. No flag has a blank, so quotes around several change nothing. */
    public List<String> flags() {
        return settings.words("flags").stream()
                .flatMap(word -> Stream.of(word.split("\\h+")))
                .filter(word -> !word.isEmpty())
                .takeWhile(word -> !word.startsWith("#"))
                .toList();
    }

    /** The execution mode, if the file sets one. */
    public Optional<Mode> mode() {
        return settings.find("mode").map(field -> field.choice(Mode.class));
    }

    public List<String> jvmOptions() {
        return settings.words("jvm_options");
    }

    /** The JVM options, after the garbage collector that suits one interpreter best unless they choose another. */
    public List<String> jvmOptionsWithCollector() {
        List<String> options = jvmOptions();
        return options.stream().anyMatch(option -> option.matches("-XX:\\+Use\\w+GC"))
                ? options
                : Stream.concat(Stream.of("-XX:+UseParallelGC"), options.stream())
                        .toList();
    }

    /** The {@code java} that runs the variant: that of the {@code jdk} key, or else the one running now. */
    public Path java() {
        return settings.find("jdk").map(this::javaOf).orElseGet(VariantConfig::currentJava);
    }

    /** The {@code java} that is running now. */
    public static Path currentJava() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    /** Makes a path from the file absolute; a relative one starts at the file's directory. */
    public Path resolve(String path) {
        return settings.file().toAbsolutePath().resolveSibling(path).normalize();
    }

    private Path javaOf(Field jdk) {
        Path java = resolve(jdk.text()).resolve("bin/java");
        if (!Files.isExecutable(java) && !Files.isExecutable(java.resolveSibling("java.exe"))) {
            throw jdk.error("is not a JDK: it has no bin/java");
        }
        return java;
    }
}
