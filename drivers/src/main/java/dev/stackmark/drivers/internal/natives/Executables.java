package dev.stackmark.drivers.internal.natives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Tells what a program was built with, by the texts in it. Those survive stripping. */
public final class Executables {
    private static final int CHUNK_BYTES = 1 << 20;

    private Executables() {}

    /** False too for a word that names no executable, or one that cannot be read. */
    public static boolean mentions(String path, String text) {
        File file = new File(path);
        if (!file.isAbsolute() || !file.isFile() || !file.canExecute()) {
            return false;
        }
        try (InputStream in = new FileInputStream(file)) {
            String window = "";
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                window = window.substring(Math.max(0, window.length() - text.length())) + new String(chunk, ISO_8859_1);
                if (window.contains(text)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }
}
