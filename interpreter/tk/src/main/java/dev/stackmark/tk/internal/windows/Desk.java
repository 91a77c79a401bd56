package dev.stackmark.tk.internal.windows;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.look.Display;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the applications of a family of interpreters share: the display, its pointer and its keyboard. */
public final class Desk {
    private static final int FIRST_ID = 0x20_0001;

    public final Display display;
    public final Focus focus = new Focus();
    final Pointer pointer = new Pointer(focus);

    private final Map<Integer, Window> windows = new LinkedHashMap<>();
    private int nextId = FIRST_ID;
    private int layouts;

    private Desk(Display display) {
        this.display = display;
    }

    public static Desk of(Interpreter tcl) {
        Interpreter root = tcl;
        while (root.parent().isPresent()) {
            root = root.parent().get();
        }
        Desk desk = root.attachment(Desk.class).orElseGet(() -> new Desk(Display.open()));
        root.attach(Desk.class, desk);
        return desk;
    }

    int register(Window window) {
        windows.put(nextId, window);
        return nextId++;
    }

    void forget(Window window) {
        windows.remove(window.id);
        focus.forget(window);
        pointer.forget(window);
    }

    public @Nullable Window find(int id) {
        return windows.get(id);
    }

    /** The container with this identifier, if a toplevel can go in it. */
    public Window container(String id) {
        Window host = find(TclValue.of(id).asInt());
        if (host == null) {
            throw new TclError("couldn't create child of window \"" + id + "\"", "TK", "EMBED", "NO_TARGET");
        }
        if (!host.isContainer()) {
            throw new TclError(
                    "window \"" + host + "\" doesn't have -container option set", "TK", "EMBED", "CONTAINER");
        }
        if (host.embedded != null) {
            throw new TclError("window \"" + host + "\" already contains another", "TK", "EMBED", "IN_USE");
        }
        return host;
    }

    /** The window at a point of the screen. Where toplevels overlap, the newest is taken to be on top. */
    public @Nullable Window at(int x, int y) {
        Window found = null;
        for (Window window : windows.values()) {
            Rectangle bounds = window.bounds();
            if (window.surrounding() == null && window.isMapped() && bounds.contains(x, y)) {
                found = window.at(x - bounds.x, y - bounds.y);
            }
        }
        return found;
    }

    /** Geometry managers call this each time that they work. */
    public void countLayout() {
        layouts++;
    }

    int layouts() {
        return layouts;
    }
}
