package dev.stackmark.tk.internal.look;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.words.Resources;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Colours by name or by number. */
public final class Colors {
    private static final Map<String, Integer> NAMED = Resources.table("colors.txt");

    private Colors() {}

    public static Color parse(String text) {
        if (text.startsWith("#")) {
            if (!text.matches("#(\\p{XDigit}{3}){1,4}")) {
                throw new TclError("invalid color name \"" + text + "\"", "TK", "VALUE", "COLOR");
            }
            return new Color(level(text, 0), level(text, 1), level(text, 2));
        }
        Integer rgb = NAMED.get(text.toLowerCase(Locale.ROOT).replace(" ", "").replace("grey", "gray"));
        if (rgb == null) {
            throw new TclError("unknown color name \"" + text + "\"", "TK", "LOOKUP", "COLOR", text);
        }
        return new Color(rgb);
    }

    /** The first two digits of red, green or blue. A single digit counts twice. */
    private static int level(String text, int index) {
        int each = text.length() / 3;
        return Integer.parseInt(
                text.substring(1 + index * each, 1 + (index + 1) * each).repeat(2), 0, 2, 16);
    }

    /** Red, green and blue, from 0 to 65535. */
    public static List<Integer> components(String text) {
        Color color = parse(text);
        return List.of(color.getRed() * 0x101, color.getGreen() * 0x101, color.getBlue() * 0x101);
    }
}
