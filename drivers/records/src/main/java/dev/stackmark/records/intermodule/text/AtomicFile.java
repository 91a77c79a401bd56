package dev.stackmark.records.intermodule.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicLong;

/** Replaces a file in one step: readers see the old content or the new, and a failure leaves the old. */
public final class AtomicFile {
    private static final AtomicLong DRAFTS = new AtomicLong();

    private AtomicFile() {}

    /** Writes content to a stream or writer, which it need not close. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    public static void writeString(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /** Writes UTF-8 text, creating the file's directory if need be. */
    public static void write(Path file, Content<Writer> content) {
        writeBytes(file, bytes -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
                content.writeTo(text);
            }
        });
    }

    /** Writes bytes, creating the file's directory if need be. */
    public static void writeBytes(Path file, Content<OutputStream> content) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "is a directory, not a file");
        }
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                fill(file, content); // A device or a pipe, such as /dev/stdout, must stay what it is.
            }
        } catch (IOException e) {
            throw RunFailedException.cannot("write " + file, e);
        }
    }

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path directory = file.resolveSibling("");
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory);
        }
        Path draft = directory.resolve(".draft-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet());
        try {
            fill(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
    }
}
