package dev.stackmark.tk.internal.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The tables and scripts in this module's jar. */
public final class Resources {
    private Resources() {}

    public static String read(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/dev/stackmark/tk/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads names, each followed by a hexadecimal number, in their order. A line that begins with # is a comment. */
    public static Map<String, Integer> table(String name) {
        String[] words = read(name).replaceAll("(?m)^#.*", "").trim().split("\\s+", -1);
        Map<String, Integer> table = new LinkedHashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i], Integer.parseInt(words[i + 1], 16));
        }
        return Collections.unmodifiableMap(table);
    }
}
