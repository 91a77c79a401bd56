package dev.stackmark.drivers.usage;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Reads and writes a sweep's files. Beside {@code NAME.usage} lie {@code NAME.info}, {@code NAME.reasons} and {@code
 * NAME.traces}, each of which may be missing.
 */
public final class SweepFiles {
    public static final String USAGE = "stack.usage";

    private static final String UNFINISHED = "unfinished";

    private SweepFiles() {}

    /** Reads a usage file and those beside it. */
    public static SweepResult read(Path usageFile) {
        List<TestUsage> tests = readUsage(usageFile);
        return new SweepResult(
                tests,
                existing(usageFile, "info").map(file -> InfoFile.read(file, tests)),
                existing(usageFile, "reasons").map(DetailTables::readReasons).orElse(Map.of()),
                existing(usageFile, "traces").map(DetailTables::readTraces).orElse(Map.of()));
    }

    /** Reads the rows of a usage file, in its order. No two have the same id. */
    public static List<TestUsage> readUsage(Path usageFile) {
        return UsageTable.read(usageFile);
    }

    /** Whether the rows that were read from a usage file are all that there should be. */
    public static Completeness completeness(Path usageFile, List<TestUsage> tests) {
        return new Completeness(
                tests.size(),
                existing(usageFile, "info").map(InfoFile::writtenRows).orElse(OptionalLong.empty()),
                existing(usageFile, UNFINISHED).isPresent());
    }

    /** A usage file and those that go with it, whether they exist or not. */
    public static List<Path> all(Path usageFile) {
        return List.of(usageFile, beside(usageFile, "info"), beside(usageFile, "reasons"), beside(usageFile, "traces"));
    }

    /** Marks the files as out of date until the next {@link #write}, so that no one takes them for a new sweep's. */
    public static void begin(Path usageFile) {
        AtomicFile.writeString(
                beside(usageFile, UNFINISHED), "A sweep into this directory began, and has not ended.\n");
    }

    /** Replaces each file atomically, the usage file last. */
    public static void write(Path usageFile, SweepResult result) {
        Path infoFile = beside(usageFile, "info");
        result.info()
                .ifPresentOrElse(
                        info -> InfoFile.write(infoFile, info, result.tests().size()),
                        () -> FileTrees.delete(infoFile));
        AtomicFile.write(beside(usageFile, "reasons"), out -> DetailTables.writeReasons(out, result));
        AtomicFile.write(beside(usageFile, "traces"), out -> DetailTables.writeTraces(out, result));
        AtomicFile.write(usageFile, out -> writeUsage(out, result.tests()));
        FileTrees.delete(beside(usageFile, UNFINISHED));
    }

    /** Writes the content of a usage file. */
    public static void writeUsage(Appendable out, List<TestUsage> tests) throws IOException {
        UsageTable.write(out, tests);
    }

    private static Optional<Path> existing(Path usageFile, String extension) {
        return Optional.of(beside(usageFile, extension)).filter(Files::isRegularFile);
    }

    private static Path beside(Path usageFile, String extension) {
        String name = String.valueOf(usageFile.getFileName());
        return usageFile.resolveSibling(name.replaceFirst("\\.usage$", "") + "." + extension);
    }
}
