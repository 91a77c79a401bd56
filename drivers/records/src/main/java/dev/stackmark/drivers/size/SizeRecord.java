package dev.stackmark.drivers.size;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.CsvInput;
import dev.stackmark.records.intermodule.text.CsvOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The static size of one variant: the content of its {@code size.csv}. */
public record SizeRecord(List<SizeEntry> entries) {
    private static final List<String> COLUMNS = List.of("type", "name", "bytes", "stored_bytes");
    private static final String CLASS_SUFFIX = ".class";

    public SizeRecord {
        entries = List.copyOf(entries);
    }

    /** Sizes built files, and the contents of those that are jars. */
    public static SizeRecord measure(List<Path> artifacts) {
        List<SizeEntry> entries = new ArrayList<>();
        for (Path artifact : artifacts) {
            try {
                String name = String.valueOf(artifact.getFileName());
                long bytes = Files.size(artifact);
                entries.add(new SizeEntry(SizeEntry.Type.ARTIFACT, name, bytes, bytes));
                if (name.endsWith(".jar")) {
                    entries.addAll(contents(artifact));
                }
            } catch (IOException e) {
                throw RunFailedException.cannot("size " + artifact, e);
            }
        }
        return new SizeRecord(entries);
    }

    private static List<SizeEntry> contents(Path jar) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(SizeRecord::sizeOf)
                    .toList();
        }
    }

    private static SizeEntry sizeOf(ZipEntry entry) {
        String path = entry.getName();
        if (!path.endsWith(CLASS_SUFFIX)) {
            return new SizeEntry(SizeEntry.Type.RESOURCE, path, entry.getSize(), entry.getCompressedSize());
        }
        String name = path.substring(0, path.length() - CLASS_SUFFIX.length()).replace('/', '.');
        return new SizeEntry(SizeEntry.Type.CLASS, name, entry.getSize(), entry.getCompressedSize());
    }

    public static SizeRecord read(Path file) {
        List<SizeEntry> entries = new ArrayList<>();
        CsvInput.read(
                file,
                COLUMNS,
                row -> entries.add(new SizeEntry(
                        row.get("type").choice(SizeEntry.Type.class),
                        row.get("name").required(),
                        row.get("bytes").count(),
                        row.get("stored_bytes").count())));
        return new SizeRecord(entries);
    }

    public void write(Path file) {
        AtomicFile.write(file, out -> {
            var csv = new CsvOutput(out, COLUMNS);
            for (SizeEntry entry : entries) {
                csv.row(entry.type().name().toLowerCase(Locale.ROOT), entry.name(), entry.bytes(), entry.storedBytes());
            }
        });
    }

    /** These sizes, with the entries that the map names under their other names. */
    public SizeRecord renamed(Map<String, String> names) {
        return new SizeRecord(entries.stream()
                .map(entry -> new SizeEntry(
                        entry.type(),
                        names.getOrDefault(entry.name(), entry.name()),
                        entry.bytes(),
                        entry.storedBytes()))
                .toList());
    }

    public List<SizeEntry> entries(SizeEntry.Type type) {
        return entries.stream().filter(entry -> entry.type() == type).toList();
    }

    /** The size on disk: of the jar, or of all the files of a native build. */
    public long artifactBytes() {
        return total(SizeEntry.Type.ARTIFACT);
    }

    /** The size of all class files before compression. */
    public long classBytes() {
        return total(SizeEntry.Type.CLASS);
    }

    private long total(SizeEntry.Type type) {
        return entries(type).stream().mapToLong(SizeEntry::bytes).sum();
    }
}
