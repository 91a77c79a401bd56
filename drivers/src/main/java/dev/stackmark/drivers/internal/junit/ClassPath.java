package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Jars and directories, and the classes in them. */
public final class ClassPath {
    private static final String SUFFIX = ".class";

    private final List<Path> entries;

    /** The first entry that has each class, by binary name. */
    private final Map<String, Path> homes = new LinkedHashMap<>();

    ClassPath(Collection<Path> entries) {
        this.entries = entries.stream()
                .map(entry -> entry.toAbsolutePath().normalize())
                .distinct()
                .toList();
        for (Path entry : this.entries) {
            filesIn(entry).stream()
                    .filter(file -> file.endsWith(SUFFIX) && !file.contains("-"))
                    .map(file ->
                            file.substring(0, file.length() - SUFFIX.length()).replace('/', '.'))
                    .forEach(name -> homes.putIfAbsent(name, entry));
        }
    }

    /** Splits a class path as {@code java} does, {@code lib/*} included, except that every entry must exist. */
    public static List<Path> parse(String text, Function<String, Path> resolver) {
        return Stream.of(text.split(File.pathSeparator))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> entry.endsWith("*")
                        ? FileTrees.children(existing(resolver.apply(entry.substring(0, entry.length() - 1)))).stream()
                                .filter(file -> file.toString().matches("(?is).*\\.jar"))
                        : Stream.of(existing(resolver.apply(entry))))
                .toList();
    }

    /** A build's class path may name what is not there, or what holds no classes. The JVM passes over those. */
    static boolean isEntry(Path entry) {
        return Files.isDirectory(entry)
                || (Files.exists(entry) && entry.toString().matches("(?is).*\\.(jar|zip)"));
    }

    List<Path> entries() {
        return entries;
    }

    Set<String> classNames() {
        return homes.keySet();
    }

    Optional<Path> homeOf(String className) {
        return Optional.ofNullable(homes.get(className));
    }

    boolean has(String className) {
        return homes.containsKey(className);
    }

    byte[] read(String className) throws IOException {
        Path home = homeOf(className).orElseThrow();
        if (Files.isDirectory(home)) {
            return Files.readAllBytes(home.resolve(fileOf(className)));
        }
        try (ZipFile jar = new ZipFile(home.toFile());
                InputStream in = jar.getInputStream(jar.getEntry(fileOf(className)))) {
            return in.readAllBytes();
        }
    }

    static String fileOf(String className) {
        return className.replace('.', '/') + SUFFIX;
    }

    private static Path existing(Path entry) {
        if (!Files.exists(entry)) {
            throw new BadInputException(entry, "is on the class path, but there is no such file or directory");
        }
        return entry;
    }

    private static Collection<String> filesIn(Path entry) {
        if (Files.isDirectory(entry)) {
            return FileTrees.files(entry).keySet();
        }
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        } catch (IOException e) {
            throw new BadInputException(entry, "is on the class path, but is neither a jar nor a directory");
        }
    }
}
