package dev.stackmark.drivers.internal.jvm;

import dev.stackmark.drivers.RunFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gets a long command line to {@code java}. Linux takes no argument over 128 KiB, and Windows no line over 32. */
final class ArgumentFiles {
    private static final int LONGEST_LINE = 24 * 1024;
    private static final Map<List<String>, Path> WRITTEN = new ConcurrentHashMap<>();

    private ArgumentFiles() {}

    /** The arguments themselves, or the one that names a file of them. That lasts as long as this JVM. */
    static List<String> shorten(List<String> arguments) {
        if (arguments.stream().mapToInt(String::length).sum() <= LONGEST_LINE) {
            return arguments;
        }
        return List.of("@" + WRITTEN.computeIfAbsent(List.copyOf(arguments), ArgumentFiles::write));
    }

    private static Path write(List<String> arguments) {
        try {
            Path file = Files.createTempFile("stackmark-", ".arguments");
            file.toFile().deleteOnExit();
            return Files.write(
                    file, arguments.stream().map(ArgumentFiles::quoted).toList());
        } catch (IOException e) {
            throw RunFailedException.cannot("write the arguments of a JVM", e);
        }
    }

    private static String quoted(String argument) {
        return '"'
                + argument.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
