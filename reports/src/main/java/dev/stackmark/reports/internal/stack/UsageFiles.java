package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.SweepFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The usage files that a user names on the command line. */
public final class UsageFiles {

    private UsageFiles() {}

    /** A directory stands for the usage file in it. */
    public static Path locate(Path fileOrDirectory) {
        return Files.isDirectory(fileOrDirectory) ? fileOrDirectory.resolve(SweepFiles.USAGE) : fileOrDirectory;
    }

    /** Reads each file under a short name, or under its path where two would have the same. */
    public static List<NamedSweep> read(List<Path> paths) {
        List<Path> files = paths.stream().map(UsageFiles::locate).toList();
        List<String> names = files.stream().map(UsageFiles::shortName).toList();
        return files.stream()
                .map(file -> NamedSweep.read(
                        Collections.frequency(names, shortName(file)) == 1 ? shortName(file) : file.toString(), file))
                .toList();
    }

    /** The variant for {@code data/VARIANT/stack.usage}, and the file's own name for any other. */
    private static String shortName(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        Path named = whole.endsWith(SweepFiles.USAGE) ? whole.resolveSibling("") : whole;
        return Objects.requireNonNullElse(named.getFileName(), file).toString();
    }
}
