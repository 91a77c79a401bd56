package dev.stackmark.tk.internal.commands;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.look.Colors;
import dev.stackmark.tk.internal.look.Display;
import dev.stackmark.tk.internal.swing.Desktop;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** {@code winfo}. */
final class WinfoCommand {
    private static final Choice SUBCOMMANDS = new Choice(
            "option",
            "children class depth geometry height id ismapped manager name parent pointerx pointery pointerxy reqheight"
                    + " reqwidth rootx rooty screen screendepth screenheight screenwidth screenmmheight screenmmwidth"
                    + " toplevel viewable visual width x y containing pathname exists fpixels pixels rgb");
    private static final int DEPTH = 24;

    private final Application app;

    WinfoCommand(Application app) {
        this.app = app;
    }

    Object run(Arguments words) {
        words.require(1, Arguments.ANY, "option ?arg?");
        String subcommand = SUBCOMMANDS.match(words.text(0));
        Arguments rest = words.after(subcommand);
        return switch (subcommand) {
            case "containing" -> containing(rest);
            case "pathname" -> pathName(rest);
            case "fpixels", "pixels", "rgb" -> {
                rest.require(2, 2, subcommand.equals("rgb") ? "window colorName" : "window number");
                app.window(rest.text(0));
                yield convert(subcommand, rest.text(1));
            }
            default -> {
                rest.require(1, 1, "window");
                yield subcommand.equals("exists") ? exists(rest.text(0)) : fact(subcommand, app.window(rest.text(0)));
            }
        };
    }

    private boolean exists(String path) {
        Window window = app.find(path);
        return window != null && !window.isDestroyed();
    }

    private Object convert(String subcommand, String text) {
        if (subcommand.equals("rgb")) {
            return Colors.components(text);
        }
        try {
            return subcommand.equals("pixels") ? (Object) app.display.pixels(text) : app.display.distance(text);
        } catch (TclError bad) {
            throw new TclError(String.valueOf(bad.getMessage()), "TK", "VALUE", "FRACTIONAL_PIXELS");
        }
    }

    private Object fact(String subcommand, Window window) {
        Rectangle bounds = window.bounds();
        Display display = app.display;
        return switch (subcommand) {
            case "children" -> window.children();
            case "class" -> window.className();
            case "depth", "screendepth" -> DEPTH;
            case "geometry" -> bounds.width + "x" + bounds.height + "+" + bounds.x + "+" + bounds.y;
            case "height" -> bounds.height;
            case "id" -> window.hexId();
            case "ismapped" -> window.isMapped();
            case "manager" ->
                Optional.ofNullable(window.manager()).map(Window.Manager::name).orElse("");
            case "name" -> window.name;
            case "parent" -> Objects.toString(window.parent, "");
            case "pointerx" -> Desktop.pointer().x;
            case "pointery" -> Desktop.pointer().y;
            case "pointerxy" -> List.of(Desktop.pointer().x, Desktop.pointer().y);
            case "reqheight" -> window.requested().height;
            case "reqwidth" -> window.requested().width;
            case "rootx" -> window.onScreen().x;
            case "rooty" -> window.onScreen().y;
            case "screen" -> display.name();
            case "screenheight" -> display.height();
            case "screenwidth" -> display.width();
            case "screenmmheight" -> display.millimetres(display.height());
            case "screenmmwidth" -> display.millimetres(display.width());
            case "toplevel" -> window.top().window;
            case "viewable" -> window.isViewable();
            case "visual" -> "truecolor";
            case "width" -> bounds.width;
            case "x" -> bounds.x;
            default -> bounds.y;
        };
    }

    /** Checks the words, and gives the index of the first after {@code -displayof window}. */
    private int afterDisplay(Arguments words, int count, String usage) {
        int first = words.size() > 1 && words.text(0).length() > 1 && "-displayof".startsWith(words.text(0)) ? 2 : 0;
        if (first > 0) {
            app.window(words.text(1));
        }
        words.require(first + count, first + count, "?-displayof window? " + usage);
        return first;
    }

    private Object containing(Arguments words) {
        int first = afterDisplay(words, 2, "rootX rootY");
        Window found = app.desk.at(app.display.pixels(words.text(first)), app.display.pixels(words.text(first + 1)));
        while (found != null && !found.app.equals(app)) {
            found = found.top().container();
        }
        return Objects.toString(found, "");
    }

    private Object pathName(Arguments words) {
        int first = afterDisplay(words, 1, "id");
        Window window = app.desk.find(words.integer(first));
        if (window == null || !window.app.equals(app)) {
            throw new TclError(
                    "window id \"" + words.text(first) + "\" doesn't exist in this application",
                    "TK",
                    "LOOKUP",
                    "WINDOW",
                    words.text(first));
        }
        return window;
    }
}
