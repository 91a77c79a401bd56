package dev.stackmark.tk.internal.look;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextAttribute;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A font, from any of the ways in which Tk describes one. */
public final class Typeface {
    private static final Choice OPTIONS = new Choice("option", "-family -size -weight -slant -underline -overstrike");
    private static final List<String> STYLES = List.of("normal", "bold", "roman", "italic", "underline", "overstrike");
    private static final int USUAL_POINTS = 12;
    private static final int MOST_PIXELS = 2000;

    private final FontMetrics metrics;

    private Typeface(Display display, String family, int size, Collection<String> styles) {
        double pixels = size < 0 ? -(double) size : display.distance((size == 0 ? USUAL_POINTS : size) + "p");
        int style = (styles.contains("bold") ? Font.BOLD : 0) | (styles.contains("italic") ? Font.ITALIC : 0);
        Font font = new Font(javaFamily(family), style, 1).deriveFont((float) Math.min(pixels, MOST_PIXELS));
        if (styles.contains("underline")) {
            font = font.deriveFont(Map.of(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON));
        }
        if (styles.contains("overstrike")) {
            font = font.deriveFont(Map.of(TextAttribute.STRIKETHROUGH, TextAttribute.STRIKETHROUGH_ON));
        }
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        smooth(scratch);
        metrics = scratch.getFontMetrics(font);
        scratch.dispose();
    }

    public static Typeface parse(Display display, String description) {
        List<TclValue> words = TclValue.of(standardFont(description)).asList();
        if (words.isEmpty()) {
            throw new TclError("font \"" + description + "\" doesn't exist", "TK", "LOOKUP", "FONT", description);
        }
        if (words.get(0).toString().startsWith("-") && words.size() > 1) {
            return fromOptions(display, words);
        }
        int size = words.size() > 1 ? words.get(1).asInt() : 0;
        List<String> styles = new ArrayList<>();
        for (TclValue style : words.size() == 3
                ? words.get(2).asList()
                : words.stream().skip(2).toList()) {
            if (!STYLES.contains(style.toString())) {
                throw new TclError(
                        "unknown font style \"" + style + "\"", "TK", "LOOKUP", "FONT_STYLE", style.toString());
            }
            styles.add(style.toString());
        }
        return new Typeface(display, words.get(0).toString(), size, styles);
    }

    private static Typeface fromOptions(Display display, List<TclValue> words) {
        String family = "";
        int size = 0;
        List<String> styles = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 2) {
            String option = OPTIONS.match(words.get(i).toString());
            if (i + 1 == words.size()) {
                throw new TclError("value for \"" + option + "\" option missing", "TK", "FONT", "NO_ATTRIBUTE");
            }
            TclValue value = words.get(i + 1);
            switch (option) {
                case "-family" -> family = value.toString();
                case "-size" -> size = value.asInt();
                case "-weight" -> styles.add(new Choice("-weight value", "normal bold").match(value.toString()));
                case "-slant" -> styles.add(new Choice("-slant value", "roman italic").match(value.toString()));
                default -> styles.add(value.asBoolean() ? option.substring(1) : "normal");
            }
        }
        return new Typeface(display, family, size, styles);
    }

    private static String standardFont(String name) {
        return switch (name) {
            case "TkDefaultFont", "TkTextFont", "TkMenuFont", "TkIconFont" -> "sans-serif 10";
            case "TkSmallCaptionFont", "TkTooltipFont" -> "sans-serif 9";
            case "TkHeadingFont" -> "sans-serif 10 bold";
            case "TkCaptionFont" -> "sans-serif 12 bold";
            case "TkFixedFont" -> "monospace 10";
            default -> name;
        };
    }

    private static String javaFamily(String family) {
        return switch (family.toLowerCase(Locale.ROOT)) {
            case "", "sans-serif", "helvetica" -> Font.SANS_SERIF;
            case "times" -> Font.SERIF;
            case "courier", "monospace", "fixed" -> Font.MONOSPACED;
            default -> family;
        };
    }

    private static void smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    }

    public int width(String text) {
        return metrics.stringWidth(text);
    }

    /** Where each character of the text begins, and then where the last ends. */
    public int[] offsets(String text) {
        int[] offsets = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            boolean secondHalf = Character.isLowSurrogate(text.charAt(i));
            offsets[i + 1] = offsets[i] + (secondHalf ? 0 : metrics.charWidth(text.codePointAt(i)));
        }
        return offsets;
    }

    /** The unit in which widths are given in characters. */
    public int averageWidth() {
        return Math.max(1, width("0"));
    }

    public int ascent() {
        return metrics.getAscent();
    }

    public int lineHeight() {
        return metrics.getAscent() + metrics.getDescent();
    }

    /** Draws one line, whose top left corner is given. */
    public void draw(Graphics2D g, String text, int x, int y) {
        smooth(g);
        g.setFont(metrics.getFont());
        g.drawString(text, x, y + ascent());
    }
}
