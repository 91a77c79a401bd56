package dev.stackmark.recorder.intermodule.sighting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Set;

/** Numbers the names that occur again within one file of tests: {@code name}, then {@code name #2}. */
public final class UniqueNames {
    private static final int LONGEST_NAME = 4096;

    private final Set<String> used = new HashSet<>();

    /** Text cut to a length, with what UTF-8 cannot hold replaced, so that all processes and files agree on it. */
    public static String portable(String text, int longest) {
        String cut = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return new String(cut.getBytes(UTF_8), UTF_8);
    }

    public synchronized String next(String name) {
        String base = name.isEmpty() ? "(unnamed)" : portable(name, LONGEST_NAME);
        String unique = base;
        for (int number = 2; !used.add(unique); number++) {
            unique = base + " #" + number;
        }
        return unique;
    }
}
