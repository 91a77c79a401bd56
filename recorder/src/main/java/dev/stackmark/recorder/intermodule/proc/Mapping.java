package dev.stackmark.recorder.intermodule.proc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A line of {@code /proc/PID/maps}: a stretch of address space, and the file or the like that it shows, if any. */
public record Mapping(long start, long end, String permissions, String name) {
    /** All of them, by their start. */
    public static NavigableMap<Long, Mapping> of(Path process) throws IOException {
        NavigableMap<Long, Mapping> mappings = new TreeMap<>();
        for (String line : Files.readAllLines(process.resolve("maps"), ISO_8859_1)) {
            String[] fields = line.split(" ", 6);
            int dash = fields[0].indexOf('-');
            long start = Long.parseUnsignedLong(fields[0], 0, dash, 16);
            long end = Long.parseUnsignedLong(fields[0], dash + 1, fields[0].length(), 16);
            mappings.put(start, new Mapping(start, end, fields[1], fields.length > 5 ? fields[5].strip() : ""));
        }
        return mappings;
    }

    public boolean isGuard() {
        return permissions.startsWith("---");
    }

    public boolean isAnonymousMemory() {
        return permissions.startsWith("rw") && (name.isEmpty() || name.startsWith("[anon"));
    }

    public boolean isMainStack() {
        return name.equals("[stack]");
    }
}
