package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.RunFailedException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Whole directories. */
public final class FileTrees {
    private FileTrees() {}

    /** The files under a directory, by their relative name with forward slashes; none if there is no directory. */
    public static SortedMap<String, Path> files(Path root) {
        SortedMap<String, Path> files = new TreeMap<>();
        if (!Files.isDirectory(root)) {
            return files;
        }
        try (Stream<Path> walk = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            walk.filter(Files::isRegularFile)
                    .forEach(
                            file -> files.put(root.relativize(file).toString().replace(File.separatorChar, '/'), file));
        } catch (IOException e) {
            throw RunFailedException.cannot("list " + root, e);
        } catch (UncheckedIOException e) {
            throw RunFailedException.cannot("list " + root, Objects.requireNonNull(e.getCause()));
        }
        return files;
    }

    /** What is directly in a directory, sorted; nothing if there is no directory. */
    public static List<Path> children(Path directory) {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(directory)) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw RunFailedException.cannot("list " + directory, e);
        }
    }

    /** Deletes a file or a directory with all that is in it, if it exists. Links are not followed. */
    public static void delete(Path root) {
        if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
            children(root).forEach(FileTrees::delete);
        }
        try {
            Files.deleteIfExists(root);
        } catch (IOException e) {
            throw RunFailedException.cannot("delete " + root, e);
        }
    }
}
