package dev.stackmark.recorder.intermodule.instrument;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A jar. Rewriting keeps the order, times and storage method of its entries. */
record Jar(Path file) implements Target {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/([^/]*\\.(SF|RSA|DSA|EC)|SIG-[^/]*)");

    @Override
    public Map<String, byte[]> classes() throws IOException {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    classes.put(location(entry), read(zip, entry));
                }
            }
        } catch (ZipException | EOFException e) {
            throw new InvalidTargetException(file, "neither a class file nor a sound jar: " + e.getMessage(), e);
        }
        return classes;
    }

    @Override
    public List<String> write(Map<String, byte[]> replacements, Path draft) throws IOException {
        boolean signed = false;
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            out.setComment(zip.getComment());
            if (zip.getEntry(JarFile.MANIFEST_NAME) == null) {
                put(out, new ZipEntry(JarFile.MANIFEST_NAME), withRecorderOnClassPath(new byte[0]));
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (SIGNATURE.matcher(entry.getName()).matches()) {
                    signed = true;
                } else if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
                    put(out, entry, withRecorderOnClassPath(read(zip, entry)));
                } else {
                    byte[] replacement = replacements.get(location(entry));
                    put(out, entry, replacement != null ? replacement : read(zip, entry));
                }
            }
        }
        return signed ? List.of(file + ": the signature no longer holds, so it was removed") : List.of();
    }

    private String location(ZipEntry entry) {
        return file + "!/" + entry.getName();
    }

    /** So that the jar runs with the command line that it ran with before. */
    private static byte[] withRecorderOnClassPath(byte[] original) throws IOException {
        Manifest manifest = new Manifest(new ByteArrayInputStream(original));
        RecorderJar.addToClassPath(manifest);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    private static byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    private static void put(ZipOutputStream out, ZipEntry original, byte[] content) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(content);
        ZipEntry entry = new ZipEntry(original);
        entry.setSize(content.length);
        entry.setCompressedSize(-1);
        entry.setCrc(crc.getValue());
        out.putNextEntry(entry);
        out.write(content);
        out.closeEntry();
    }
}
