package dev.stackmark.tk.internal.windows;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclEventLoop;
import dev.stackmark.tk.internal.look.Display;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The windows of one interpreter. */
public final class Application {
    public final Interpreter tcl;
    public final Desk desk;
    public final Display display;
    public final OptionDatabase options = new OptionDatabase();
    public final Bindings bindings = new Bindings(this);

    private final TclEventLoop events;
    private final Map<String, Window> windows = new HashMap<>();
    private final Set<Runnable> idleWork = new HashSet<>();
    private final String name;
    private boolean destroyed;

    public Application(Interpreter tcl, Desk desk, String name) {
        this.tcl = tcl;
        this.desk = desk;
        this.name = name;
        display = desk.display;
        events = tcl.events();
    }

    public boolean isDestroyed() {
        return destroyed;
    }

    public @Nullable Window find(String path) {
        return windows.get(path);
    }

    public Window window(String path) {
        Window window = windows.get(path);
        if (window == null) {
            throw new TclError("bad window path name \"" + path + "\"", "TK", "LOOKUP", "WINDOW", path);
        }
        return window;
    }

    /** The first window to be made is the main one. */
    public Window create(String path) {
        Window window = windows.isEmpty() ? new Window(this, null, ".", name) : createChild(path);
        windows.put(window.path, window);
        return window;
    }

    private Window createChild(String path) {
        int dot = path.lastIndexOf('.');
        if (dot < 0) {
            throw new TclError("bad window path name \"" + path + "\"", "TK", "VALUE", "WINDOW_PATH");
        }
        Window parent = window(dot == 0 ? "." : path.substring(0, dot));
        String tail = path.substring(dot + 1);
        String full = (parent.parent == null ? "" : parent.path) + "." + tail;
        if (parent.isDestroyed()) {
            throw new TclError("can't create window: parent has been destroyed", "TK", "CREATE", "DEAD_PARENT");
        }
        if (parent.isContainer()) {
            throw new TclError("can't create window: its parent has -container = yes", "TK", "CREATE", "CONTAINER");
        }
        if (!tail.isEmpty() && Character.isUpperCase(tail.charAt(0))) {
            throw new TclError(
                    "window name starts with an upper-case letter: \"" + tail + "\"",
                    "TK",
                    "VALUE",
                    "WINDOW",
                    "NOTCLASS");
        }
        if (windows.containsKey(full)) {
            throw new TclError(
                    "window name \"" + tail + "\" already exists in parent", "TK", "VALUE", "WINDOW", "EXISTS");
        }
        return new Window(this, parent, full, tail);
    }

    void forget(Window window) {
        windows.remove(window.path);
        bindings.forget(window.path);
        destroyed |= window.parent == null;
    }

    /** Has {@code work} done once when the event loop is idle, however often it is asked for meanwhile. */
    public void whenIdle(Runnable work) {
        if (idleWork.add(work)) {
            events.whenIdle(() -> {
                idleWork.remove(work);
                work.run();
                return null;
            });
        }
    }

    /** Has {@code work} done at the event loop's next turn. Any thread may call this. */
    public void post(Runnable work) {
        events.post(() -> {
            work.run();
            return null;
        });
    }

    /** Evaluates a script at global level, and reports its failure as a background error. */
    public void callBack(String script, String context) {
        try {
            tcl.evalGlobal(script);
        } catch (TclError error) {
            report(error, context);
        }
    }

    public void report(TclError error, String context) {
        events.report(error.addContext(context));
    }
}
