package dev.stackmark.tk.internal.commands;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclTask;
import dev.stackmark.tk.internal.images.Images;
import dev.stackmark.tk.internal.images.Photo;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** {@code destroy}, {@code tkwait}, and the taking of a window's picture. */
final class WindowCommands {
    private static final Choice WAITS = new Choice("option", "variable visibility window");

    private final Application app;

    WindowCommands(Application app) {
        this.app = app;
    }

    Object destroy(Arguments words) {
        for (String path : words.textsFrom(0)) {
            Window window = app.find(path);
            if (window != null) {
                window.destroy();
            }
        }
        return "";
    }

    Object await(Arguments words) {
        words.require(2, 2, "variable|visibility|window name");
        return switch (WAITS.match(words.text(0))) {
            case "variable" -> TclTask.call("::vwait", words.get(1));
            case "window" -> app.tcl.events().runUntil(app.window(words.text(1))::isDestroyed);
            default -> awaitVisibility(app.window(words.text(1)));
        };
    }

    private TclTask awaitVisibility(Window window) {
        List<TkEvent> seen = new ArrayList<>();
        Consumer<TkEvent> observer = event -> {
            if (event.type == EventType.VISIBILITY) {
                seen.add(event);
            }
        };
        window.observe(observer);
        return app.tcl
                .events()
                .runUntil(() -> !seen.isEmpty() || window.isDestroyed())
                .then(unused -> {
                    window.unobserve(observer);
                    if (seen.isEmpty()) {
                        throw new TclError(
                                "window \"" + window + "\" was deleted before its visibility changed",
                                "TK",
                                "WAIT",
                                "PREMATURE");
                    }
                    return "";
                });
    }

    /** The picture is drawn afresh, so it shows nothing that lies over the window on the screen. */
    Object snap(Images images, Arguments words) {
        words.require(2, 8, "window photo ?x? ?y? ?width? ?height? ?imagewidth? ?imageheight?");
        Window window = app.window(words.text(0));
        Photo photo = images.require(words.text(1));
        Rectangle area = window.area();
        Rectangle asked = new Rectangle(
                number(words, 2, 0), number(words, 3, 0), number(words, 4, area.width), number(words, 5, area.height));
        Rectangle part = area.intersection(asked);
        if (part.isEmpty()) {
            throw new TclError("the area lies outside window \"" + window + "\"", "TKO", "SNAP");
        }
        Photo.requireRoom(part.width, part.height);
        photo.replace(window.picture(part), number(words, 6, part.width), number(words, 7, part.height));
        return "";
    }

    /** Zero is the same as no number. */
    private int number(Arguments words, int index, int usual) {
        int number = index < words.size() ? app.display.pixels(words.text(index)) : 0;
        if (number < 0) {
            throw new TclError("expected non-negative distance but got \"" + words.text(index) + "\"", "TKO", "SNAP");
        }
        return number == 0 ? usual : number;
    }
}
