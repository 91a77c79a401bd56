package dev.stackmark.tk.internal.look;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text that is broken into lines. */
public final class TextBlock {
    private static final String TAB = " ".repeat(8);

    private record Line(String text, int start) {}

    private final Typeface font;
    private final List<Line> lines = new ArrayList<>();
    private final String text;
    private final int wrapLength;
    private final int width;

    /** The old block if it was made from the same, and otherwise a new one. */
    public static TextBlock reuse(@Nullable TextBlock old, Typeface font, String text, int wrapLength) {
        return old != null && old.font.equals(font) && old.text.equals(text) && old.wrapLength == wrapLength
                ? old
                : new TextBlock(font, text, wrapLength);
    }

    /** Lines are wrapped if {@code wrapLength} is positive. */
    public TextBlock(Typeface font, String text, int wrapLength) {
        this.font = font;
        this.text = text;
        this.wrapLength = wrapLength;
        int start = 0;
        for (String paragraph : text.split("\n", -1)) {
            int at = 0;
            do {
                int end = wrapLength > 0 ? endOfLine(paragraph, at, wrapLength) : paragraph.length();
                lines.add(new Line(paragraph.substring(at, end), start + at));
                at = end;
                while (paragraph.startsWith(" ", at)) {
                    at++;
                }
            } while (at < paragraph.length());
            start += paragraph.length() + 1;
        }
        width = lines.stream().mapToInt(line -> widthOf(line.text)).max().orElse(0);
    }

    /** A line ends after its last whole word, and has one character at least. */
    private int endOfLine(String text, int start, int room) {
        int end = Math.min(start + 1, text.length());
        while (end < text.length() && widthOf(text.substring(start, end + 1)) <= room) {
            end++;
        }
        int space = text.lastIndexOf(' ', end);
        return end < text.length() && space > start ? space : end;
    }

    private int widthOf(String text) {
        return font.width(text.replace("\t", TAB));
    }

    public int width() {
        return width;
    }

    public int height() {
        return lines.size() * font.lineHeight();
    }

    /** How much of a spare width goes to the left of text with this justification. */
    public static int indent(String justify, int spare) {
        return justify.equals("left") ? 0 : justify.equals("right") ? spare : spare / 2;
    }

    /** Underlines the character whose index is {@code underline}, if there is one. */
    public void draw(Graphics2D g, int x, int y, String justify, int underline) {
        int top = y;
        for (Line line : lines) {
            int left = x + indent(justify, width - widthOf(line.text));
            font.draw(g, line.text.replace("\t", TAB), left, top);
            int at = underline - line.start;
            if (at >= 0 && at < line.text.length()) {
                int before = widthOf(line.text.substring(0, at));
                g.fillRect(left + before, top + font.ascent() + 1, widthOf(line.text.substring(at, at + 1)), 1);
            }
            top += font.lineHeight();
        }
    }
}
