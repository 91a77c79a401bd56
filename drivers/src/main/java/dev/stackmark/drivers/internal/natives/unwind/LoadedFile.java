package dev.stackmark.drivers.internal.natives.unwind;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The code of an executable or a shared library in a process.
 *
 * @param bias what was added to the addresses in the file
 */
record LoadedFile(String path, long start, long end, long bias) {
    private static final Pattern MAPPING =
            Pattern.compile("(\\p{XDigit}+)-(\\p{XDigit}+) ..(.). \\S+ \\S+ \\d+ +(/.*)");
    private static final int TYPE_OFFSET = 16;
    private static final int ET_EXEC = 2;

    /** Those in a copy of {@code /proc/PID/maps}. */
    static List<LoadedFile> in(Path maps) throws IOException {
        Map<String, Long> bases = new HashMap<>();
        List<LoadedFile> files = new ArrayList<>();
        for (String line : new String(Files.readAllBytes(maps), UTF_8).lines().toList()) {
            Matcher mapping = MAPPING.matcher(line);
            if (mapping.matches()) {
                String path = mapping.group(4);
                long start = Long.parseUnsignedLong(mapping.group(1), 16);
                long base = bases.computeIfAbsent(path, first -> start);
                if (mapping.group(3).equals("x")) {
                    long end = Long.parseUnsignedLong(mapping.group(2), 16);
                    files.add(new LoadedFile(path, start, end, hasFixedAddresses(path) ? 0 : base));
                }
            }
        }
        return files;
    }

    boolean contains(long address) {
        return start <= address && address < end;
    }

    String describe(long address) {
        return Symbols.unnamed(path, address - bias);
    }

    private static boolean hasFixedAddresses(String path) {
        try (InputStream in = new FileInputStream(path)) {
            in.skipNBytes(TYPE_OFFSET);
            return in.read() == ET_EXEC;
        } catch (IOException deleted) {
            return false;
        }
    }
}
