package dev.stackmark.drivers.intermodule.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a jar whose bytes depend on its content alone, not on the time, the time zone or the file system. */
final class JarWriter {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2002, 1, 1, 0, 0);

    private JarWriter() {}

    static void write(Path jar, SortedMap<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(entry(file.getKey(), file.getValue()));
                zip.write(file.getValue());
            }
        }
        Files.write(jar, bytes.toByteArray());
    }

    /** An entry that states its sizes up front needs no 16-byte trailer. */
    private static ZipEntry entry(String name, byte[] content) throws IOException {
        var checksum = new CRC32();
        checksum.update(content);
        var entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        entry.setCrc(checksum.getValue());
        entry.setSize(content.length);
        entry.setCompressedSize(deflatedSize(content));
        return entry;
    }

    private static long deflatedSize(byte[] content) throws IOException {
        var deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        try (var out = new DeflaterOutputStream(OutputStream.nullOutputStream(), deflater)) {
            out.write(content);
            out.finish();
            return deflater.getBytesWritten();
        } finally {
            deflater.end();
        }
    }
}
