package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.look.Colors;
import dev.stackmark.tk.internal.look.Compass;
import dev.stackmark.tk.internal.look.Cursors;
import dev.stackmark.tk.internal.look.Typeface;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.words.Choice;
import java.util.List;

/** What an option's value must be. */
enum OptionKind {
    STRING,
    BOOLEAN,
    INT,
    /** A distance that is kept as it was written. */
    DISTANCE,
    /** A distance that is kept in pixels. */
    PIXELS,
    COLOR,
    FONT,
    CURSOR,
    IMAGE,
    WINDOW,
    ANCHOR,
    RELIEF,
    JUSTIFY,
    /** One of the words that the table lists. */
    KEYWORD,
    VISUAL,
    COLORMAP,
    /** It would do nothing here, so it can only be empty. */
    UNSUPPORTED;

    private static final Choice RELIEFS = new Choice("relief", "flat groove raised ridge solid sunken");
    private static final Choice JUSTIFICATIONS = new Choice("justification", "left right center");
    private static final List<String> VISUALS = List.of(
            "best directcolor grayscale greyscale pseudocolor staticcolor staticgray staticgrey truecolor default"
                    .split(" ", -1));

    /** Checks a value, and gives it in the form in which it is kept. */
    String accept(Application app, OptionSpec option, String text) {
        switch (this) {
            case DISTANCE -> app.display.pixels(text);
            case COLOR -> Colors.parse(text);
            case FONT -> Typeface.parse(app.display, text);
            case CURSOR -> cursor(app, text);
            case IMAGE -> Widget.imagesOf(app).require(text);
            case WINDOW -> app.window(text);
            case VISUAL -> visual(app, text);
            case COLORMAP -> app.window(text.equals("new") ? "." : text);
            case UNSUPPORTED -> throw unsupported(app, option, text);
            default -> {}
        }
        return switch (this) {
            case BOOLEAN -> TclValue.of(text).asBoolean() ? "1" : "0";
            case INT -> Integer.toString(TclValue.of(text).asInt());
            case PIXELS -> Integer.toString(app.display.pixels(text));
            case ANCHOR -> Compass.parse(text).toString();
            case RELIEF -> RELIEFS.match(text);
            case JUSTIFY -> JUSTIFICATIONS.match(text);
            case KEYWORD -> new Choice(option.name().substring(1), option.keywords()).match(text);
            default -> text;
        };
    }

    private static void cursor(Application app, String text) {
        if (text.startsWith("@") && app.tcl.isSafe()) {
            throw new TclError("can't get cursor from a file in a safe interpreter", "TK", "SAFE", "CURSOR_FILE");
        }
        Cursors.parse(text);
    }

    private static void visual(Application app, String text) {
        if (text.startsWith(".")) {
            app.window(text);
            return;
        }
        List<String> found = Choice.startingWith(text.trim().split("[\\s\\d]", -1)[0], VISUALS);
        if (found.size() != 1) {
            throw new TclError(
                    "unknown or ambiguous visual name \"" + text + "\": class must be "
                            + String.join(", ", VISUALS).replace("default", "or default"),
                    "TK",
                    "LOOKUP",
                    "VISUAL",
                    text);
        }
        if (!List.of("best", "truecolor", "default").contains(found.get(0))) {
            throw new TclError("couldn't find an appropriate visual", "TK", "VISUAL", "INAPPROPRIATE");
        }
    }

    private static TclError unsupported(Application app, OptionSpec option, String text) {
        if (text.startsWith("@") && app.tcl.isSafe()) {
            return new TclError("can't specify bitmap with '@' in a safe interpreter", "TK", "SAFE", "BITMAP_FILE");
        }
        return new TclError("the option \"" + option.name() + "\" is not supported", "TK", "UNSUPPORTED");
    }
}
