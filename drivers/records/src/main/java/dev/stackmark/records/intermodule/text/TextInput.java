package dev.stackmark.records.intermodule.text;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads text in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark and with any line ends. Every problem is a
 * {@link BadInputException} that names the file.
 */
public final class TextInput {
    public static final long MAX_FILE_BYTES = 256L << 20;
    public static final int MAX_LINE_CHARS = 1 << 20;

    private TextInput() {}

    /** A line without its end; the first has number 1. */
    public record Line(int number, String text) {}

    /** The whole text, each line ended by a newline. */
    public static String read(Path file) {
        var text = new StringBuilder();
        forEachLine(file, line -> text.append(line.text()).append('\n'));
        return text.toString();
    }

    /** The lines of a list or settings file: trimmed, and without blank lines and those that start with '#'. */
    public static List<Line> contentLines(Path file) {
        List<Line> lines = new ArrayList<>();
        forEachLine(file, line -> {
            String text = trim(line.text());
            if (!text.isEmpty() && !text.startsWith("#")) {
                lines.add(new Line(line.number(), text));
            }
        });
        return lines;
    }

    /** Strips white space, and the invisible characters that come along when text is pasted. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static BadInputException unreadable(Path file, IOException cause) {
        return new BadInputException(file, Messages.reason(cause));
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    private static void forEachLine(Path file, Consumer<Line> action) {
        try (var reader = new BufferedReader(new TextReader(file))) {
            int number = 0;
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                action.accept(new Line(++number, text));
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }
}
