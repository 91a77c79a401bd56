package dev.stackmark.records.intermodule;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Parts of error messages. */
public final class Messages {
    private static final int LONGEST_QUOTE = 80;

    private Messages() {}

    /** Why an I/O operation failed; most of the JDK's exceptions give only the path. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
            return e.getMessage() + " is not a directory";
        }
        String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, "input/output error");
    }

    /** A user's text in quotes, on one line and cut to a readable length. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replace("\n", "\\n").replaceAll("\\p{Cntrl}", "?") + '"';
    }

    /** "; did you mean X?" when one of the known words is close to the typed one, or else nothing. */
    public static String suggestion(String typed, Collection<String> known) {
        return closest(typed, known).map(word -> "; did you mean " + word + "?").orElse("");
    }

    /** The known word that {@code typed} is most likely a misspelling of. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        int allowed = Math.min(4, Math.max(1, typed.length() / 4));
        return known.stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= allowed)
                .filter(word -> distance(typed, word) <= allowed)
                .min(Comparator.comparingInt(word -> distance(typed, word)));
    }

    /** Edits needed to turn one word into the other, where swapping neighbours is one edit and case is free. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length][b.length];
    }
}
