package dev.stackmark.tk.internal.layout;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.look.Display;
import java.util.List;
import java.util.stream.Stream;

/** The space before and after a window, in one direction. */
record Padding(int before, int after) {
    static final Padding NONE = new Padding(0, 0);

    static Padding parse(Display display, TclValue value) {
        List<TclValue> parts = value.asList();
        if (parts.isEmpty() || parts.size() > 2) {
            throw new TclError("wrong number of parts to pad specification", "TK", "VALUE", "PADDING", "PARTS");
        }
        int before = amount(display, parts.get(0), "pad", "PADDING", "DIST");
        return new Padding(
                before, parts.size() == 1 ? before : amount(display, parts.get(1), "2nd pad", "PADDING", "DIST"));
    }

    /** The value of {@code -ipadx} or {@code -ipady}. */
    static int inner(Display display, String option, TclValue value) {
        return amount(display, value, option.substring(1), "INT_PAD");
    }

    private static int amount(Display display, TclValue value, String noun, String... cause) {
        int pixels;
        try {
            pixels = display.pixels(value.toString());
        } catch (TclError notADistance) {
            pixels = -1;
        }
        if (pixels < 0) {
            throw new TclError(
                    "bad " + noun + " value \"" + value + "\": must be positive screen distance",
                    Stream.concat(Stream.of("TK", "VALUE"), Stream.of(cause)).toArray(String[]::new));
        }
        return pixels;
    }

    int total() {
        return before + after;
    }

    @Override
    public String toString() {
        return before == after ? Integer.toString(before) : before + " " + after;
    }
}
