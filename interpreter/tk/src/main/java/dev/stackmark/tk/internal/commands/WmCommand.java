package dev.stackmark.tk.internal.commands;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.look.Display;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Toplevel;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One call of {@code wm}. */
final class WmCommand {
    private static final Choice SUBCOMMANDS = new Choice(
            "option",
            "deiconify geometry iconify maxsize minsize overrideredirect protocol resizable state title withdraw");
    private static final Choice STATES = new Choice("argument", "normal iconic withdrawn");
    private static final Pattern GEOMETRY =
            Pattern.compile("=?(?:(\\d{1,9})x(\\d{1,9}))?(?:([-+])(-?\\d{1,9})([-+])(-?\\d{1,9}))?");

    /** What Tk allows for a window manager's decorations, in the largest size that it reports. */
    private static final Dimension DECORATIONS = new Dimension(15, 30);

    private final Toplevel top;
    private final Toplevel.Hints hints;
    private final Arguments words;

    private WmCommand(Toplevel top, Arguments words) {
        this.top = top;
        this.hints = top.hints;
        this.words = words;
    }

    static Object run(Application app, Arguments words) {
        words.require(1, Arguments.ANY, "option window ?arg ...?");
        String subcommand = SUBCOMMANDS.match(words.text(0));
        words.require(2, Arguments.ANY, "option window ?arg ...?");
        Toplevel top = app.window(words.text(1)).asToplevel();
        if (top == null) {
            throw new TclError(
                    "window \"" + words.text(1) + "\" isn't a top-level window",
                    "TK",
                    "LOOKUP",
                    "TOPLEVEL",
                    words.text(1));
        }
        var call = new WmCommand(top, words.after(subcommand));
        call.checkCount(subcommand);
        return words.size() == 2 || (words.size() == 3 && subcommand.equals("protocol"))
                ? call.query(subcommand)
                : call.change(subcommand);
    }

    private void checkCount(String subcommand) {
        switch (subcommand) {
            case "geometry" -> words.require(1, 2, "window ?newGeometry?");
            case "maxsize", "minsize", "resizable" ->
                words.require(words.size() == 1 ? 1 : 3, 3, "window ?width height?");
            case "overrideredirect" -> words.require(1, 2, "window ?boolean?");
            case "protocol" -> words.require(1, 3, "window ?name? ?command?");
            case "state" -> words.require(1, 2, "window ?state?");
            case "title" -> words.require(1, 2, "window ?newTitle?");
            default -> words.require(1, 1, "window");
        }
    }

    private Object query(String subcommand) {
        return switch (subcommand) {
            case "deiconify" -> setState("normal");
            case "iconify" -> setState("iconic");
            case "withdraw" -> setState("withdrawn");
            case "geometry" -> geometry();
            case "maxsize" -> pair(Objects.requireNonNullElseGet(hints.maximum, this::largest));
            case "minsize" -> pair(hints.minimum);
            case "overrideredirect" -> hints.overrideRedirect;
            case "protocol" -> words.size() == 1 ? protocols() : hints.protocols.getOrDefault(words.text(1), "");
            case "resizable" -> List.of(hints.resizableX, hints.resizableY);
            case "state" -> hints.state;
            default -> hints.title;
        };
    }

    private Object change(String subcommand) {
        switch (subcommand) {
            case "geometry" -> setGeometry(top, words.text(1));
            case "maxsize" -> hints.maximum = new Dimension(words.integer(1), words.integer(2));
            case "minsize" -> hints.minimum = new Dimension(words.integer(1), words.integer(2));
            case "overrideredirect" -> hints.overrideRedirect = words.get(1).asBoolean();
            case "protocol" -> {
                hints.protocols.remove(words.text(1));
                if (!words.text(2).isEmpty()) {
                    hints.protocols.put(words.text(1), words.text(2));
                }
            }
            case "resizable" -> {
                hints.resizableY = words.get(2).asBoolean();
                hints.resizableX = words.get(1).asBoolean();
            }
            case "state" -> setState(STATES.match(words.text(1)));
            default -> hints.title = words.text(1);
        }
        top.changed();
        return "";
    }

    private static List<Integer> pair(Dimension size) {
        return List.of(size.width, size.height);
    }

    private Dimension largest() {
        Display display = top.window.app.display;
        return new Dimension(display.width() - DECORATIONS.width, display.height() - DECORATIONS.height);
    }

    private List<String> protocols() {
        List<String> newestFirst = new ArrayList<>(hints.protocols.keySet());
        Collections.reverse(newestFirst);
        return newestFirst;
    }

    private String setState(String state) {
        if (state.equals("iconic") && hints.overrideRedirect) {
            throw new TclError(
                    "can't iconify \"" + top.window + "\": override-redirect flag is set",
                    "TK",
                    "WM",
                    "ICONIFY",
                    "OVERRIDE_REDIRECT");
        }
        top.setState(state);
        return "";
    }

    private String geometry() {
        Rectangle bounds = top.window.bounds();
        return bounds.width + "x" + bounds.height + Objects.toString(hints.x, "+" + top.corner().x)
                + Objects.toString(hints.y, "+" + top.corner().y);
    }

    static void setGeometry(Toplevel top, String text) {
        Matcher parts = GEOMETRY.matcher(text);
        if (!parts.matches()) {
            throw new TclError("bad geometry specifier \"" + text + "\"", "TK", "VALUE", "GEOMETRY");
        }
        if (text.isEmpty()) {
            top.hints.size = null;
        } else if (parts.group(1) != null) {
            top.hints.size = new Dimension(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
        if (parts.group(3) != null) {
            top.hints.x = new Toplevel.Offset(parts.group(3).equals("-"), Integer.parseInt(parts.group(4)));
            top.hints.y = new Toplevel.Offset(parts.group(5).equals("-"), Integer.parseInt(parts.group(6)));
        }
    }
}
