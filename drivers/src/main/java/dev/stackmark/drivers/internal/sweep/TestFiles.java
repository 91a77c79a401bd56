package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Subject.TestFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Test files on disk, by their names in {@code stack.usage}. */
public final class TestFiles {
    /** The extension of a tcltest file. */
    public static final String TCLTEST = ".test";

    private final SortedMap<String, Path> paths = new TreeMap<>();

    private TestFiles() {}

    /**
     * Finds test files. One that is given by itself goes by its own name. A directory stands for the files under it with
     * the extension, which go by their path within it.
     */
    public static TestFiles find(List<Path> filesAndDirectories, String extension) {
        var found = new TestFiles();
        for (Path given : filesAndDirectories) {
            if (Files.isDirectory(given)) {
                SortedMap<String, Path> under = FileTrees.files(given);
                under.keySet()
                        .removeIf(name -> !name.endsWith(extension) || name.startsWith(".") || name.contains("/."));
                if (under.isEmpty()) {
                    throw new BadInputException(given, "has no *" + extension + " file");
                }
                under.forEach(found::add);
            } else if (Files.isRegularFile(given)) {
                found.add(String.valueOf(given.getFileName()), given);
            } else {
                throw new BadInputException(given, "no such file or directory");
            }
        }
        return found;
    }

    /** A digest of the contents of files and directories, wherever they are. Those that are missing count as empty. */
    public static String fingerprint(List<Path> filesAndDirectories) {
        var fingerprint = new Fingerprint();
        for (Path path : filesAndDirectories) {
            try {
                fingerprint.add(Files.isRegularFile(path) ? new TreeMap<>(Map.of("", path)) : FileTrees.files(path));
            } catch (IOException e) {
                throw RunFailedException.cannot("read " + path, e);
            }
        }
        return fingerprint.hex();
    }

    private void add(String name, Path file) {
        if (!Files.isReadable(file)) {
            throw new BadInputException(file, "permission denied");
        }
        Path absolute = file.toAbsolutePath().normalize();
        Path namesake = paths.put(name, absolute);
        if (namesake != null && !namesake.equals(absolute)) {
            throw new BadInputException(
                    file, "has the same name as " + namesake + "; give a directory that holds both, or rename one");
        }
    }

    public boolean hasAny(String extension) {
        return paths.keySet().stream().anyMatch(name -> name.endsWith(extension));
    }

    public Path path(String name) {
        return Objects.requireNonNull(paths.get(name), name);
    }

    /** A file's fingerprint includes the {@code *.tcl} files beside it, which are likely to be its helpers. */
    public List<TestFile> list() {
        Map<Path, String> helpers = new HashMap<>();
        return paths.entrySet().stream()
                .map(file -> new TestFile(
                        file.getKey(),
                        fingerprint(List.of(file.getValue()))
                                + helpers.computeIfAbsent(file.getValue().resolveSibling(""), TestFiles::helpersIn)))
                .toList();
    }

    private static String helpersIn(Path directory) {
        return fingerprint(FileTrees.children(directory).stream()
                .filter(file -> file.toString().endsWith(".tcl") && Files.isRegularFile(file) && Files.isReadable(file))
                .toList());
    }
}
