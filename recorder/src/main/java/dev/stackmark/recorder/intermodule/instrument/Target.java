package dev.stackmark.recorder.intermodule.instrument;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A file that holds classes. */
interface Target {
    /** The class files in it, by where they are: a path, or a jar's path and the entry's name. */
    Map<String, byte[]> classes() throws IOException;

    /** Writes the file to {@code draft} with some of its {@link #classes()} replaced, and returns any warnings. */
    List<String> write(Map<String, byte[]> replacements, Path draft) throws IOException;

    Path file();

    /** The class file or jar at {@code path}, or all of those in a directory tree. */
    static List<Target> under(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        if (!Files.isDirectory(path)) {
            return List.of(hasSuffix(path, ".class") ? new LooseClass(path) : new Jar(path));
        }
        List<Target> targets = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(path.resolve("."))) {
            for (Path file : tree.filter(Files::isRegularFile)
                    .map(Path::normalize)
                    .sorted()
                    .toList()) {
                if (hasSuffix(file, ".class")) {
                    targets.add(new LooseClass(file));
                } else if (hasSuffix(file, ".jar")) {
                    targets.add(new Jar(file));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return targets;
    }

    private static boolean hasSuffix(Path file, String suffix) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
    }

    /** A class file by itself. */
    record LooseClass(Path file) implements Target {
        @Override
        public Map<String, byte[]> classes() throws IOException {
            return Map.of(file.toString(), Files.readAllBytes(file));
        }

        @Override
        public List<String> write(Map<String, byte[]> replacements, Path draft) throws IOException {
            Files.write(draft, replacements.values().iterator().next());
            return List.of();
        }
    }
}
