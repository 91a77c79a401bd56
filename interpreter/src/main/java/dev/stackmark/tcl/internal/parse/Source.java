package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.value.Backslash;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of script text. A body is parsed where it stands in the text around it, so that it is never copied and its
 * commands know their true lines.
 *
 * @param file the name that {@code info frame} gives, if the text was read from a file
 * @param braced whether the stretch is inside braces, where a backslash and newline stand for one space
 */
public record Source(
        String text,
        int start,
        int end,
        @Nullable String file,
        boolean braced,
        @Nullable BraceIndex braces) {
    public static Source of(String text) {
        return new Source(text, 0, text.length(), null, false, null);
    }

    public static Source ofFile(String text, String file) {
        return new Source(text, 0, text.length(), file, false, null);
    }

    /** Where the value stands in a script, if it is a literal of one, and otherwise its string. */
    public static Source of(Value value) {
        return value instanceof Literal literal ? literal.source() : of(value.toString());
    }

    public Source range(int from, int to) {
        return new Source(text, from, to, file, braced, braces);
    }

    /** The text as a script sees it. */
    public String content() {
        String raw = text.substring(start, end);
        if (!braced || !raw.contains("\\\n")) {
            return raw;
        }
        StringBuilder joined = new StringBuilder();
        int at = 0;
        while (at < raw.length()) {
            if (raw.startsWith("\\\n", at)) {
                at = Backslash.substitute(raw, at, raw.length(), joined);
            } else {
                int next = Math.min(raw.length(), at + (raw.charAt(at) == '\\' ? 2 : 1));
                joined.append(raw, at, next);
                at = next;
            }
        }
        return joined.toString();
    }

    /** The line of {@code offset} within {@link #content}, as errors count it. */
    public int contentLine(int offset) {
        return countLines(start, offset, braced);
    }

    /** The line of {@code offset} as the author sees it: in the file, or else in this stretch. */
    public int writtenLine(int offset) {
        return countLines(file == null ? start : 0, offset, false);
    }

    private int countLines(int from, int to, boolean skipContinuations) {
        int line = 1;
        for (int at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) {
            int backslashes = 0;
            while (skipContinuations && at - backslashes > from && text.charAt(at - backslashes - 1) == '\\') {
                backslashes++;
            }
            line += backslashes % 2 == 0 ? 1 : 0;
        }
        return line;
    }
}
