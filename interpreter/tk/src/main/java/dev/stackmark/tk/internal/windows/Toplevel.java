package dev.stackmark.tk.internal.windows;

import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.swing.FrameListener;
import dev.stackmark.tk.internal.swing.FrameSettings;
import dev.stackmark.tk.internal.swing.SwingFrame;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the window manager knows of a window: either a frame on the screen, or the contents of a container. */
public final class Toplevel implements Window.Manager {
    private static final int FIRST_SIZE = 200;
    private static final String CLOSE = "WM_DELETE_WINDOW";

    /** What {@code wm} sets. {@link #changed} puts it into effect. */
    public static final class Hints {
        public String title = "";
        public String state = "normal";
        public @Nullable Dimension size;
        public @Nullable Offset x;
        public @Nullable Offset y;
        public Dimension minimum = new Dimension(1, 1);
        public @Nullable Dimension maximum;
        public boolean resizableX = true;
        public boolean resizableY = true;
        public boolean overrideRedirect;
        public final Map<String, String> protocols = new LinkedHashMap<>();
    }

    /** A distance from the left or top of the screen, or else from the right or bottom. */
    public record Offset(boolean fromFarEdge, int pixels) {
        int start(int screen, int size) {
            return fromFarEdge ? screen - size - pixels : pixels;
        }

        @Override
        public String toString() {
            return (fromFarEdge ? "-" : "+") + pixels;
        }
    }

    public final Window window;
    public final Hints hints = new Hints();

    private final Application app;
    private final @Nullable Window host;
    private final Runnable update = this::update;
    private final Runnable redraw = this::redraw;
    private @Nullable SwingFrame frame;
    private @Nullable Point askedPosition;
    private Point corner = new Point();
    private boolean settled;
    private int requestsSeen = -1;

    /** The window that has the focus whenever this toplevel does. */
    Window lastFocus;

    Toplevel(Window window, @Nullable Window host) {
        this.window = window;
        this.host = host;
        app = window.app;
        lastFocus = window;
        hints.title = window.name;
        window.request(FIRST_SIZE, FIRST_SIZE);
        if (host != null) {
            host.embedded = window;
            host.observe(event -> changed());
        }
        changed();
    }

    @Override
    public String name() {
        return "wm";
    }

    @Override
    public @Nullable Window container() {
        return host;
    }

    /** The toplevel that has a frame, and shows this one. */
    Toplevel outermost() {
        return host == null ? this : host.top().outermost();
    }

    /** Where the decorations begin on the screen. */
    public Point corner() {
        return corner;
    }

    public Window lastFocus() {
        return lastFocus;
    }

    @Override
    public void requestChanged() {
        changed();
    }

    public void changed() {
        app.whenIdle(update);
    }

    /** Shows or hides the window at once, unless it has yet to be shown for the first time. */
    public void setState(String state) {
        hints.state = state;
        if (settled) {
            update();
        }
    }

    private void update() {
        if (window.isDestroyed()) {
            return;
        }
        if (!settled && requestsSeen != app.desk.layouts()) {
            // A new window waits for its contents to be laid out, so that it appears at its final size.
            requestsSeen = app.desk.layouts();
            changed();
            return;
        }
        settled = true;
        if (host == null && frame == null && hints.state.equals("withdrawn")) {
            return;
        }
        Dimension size = size();
        if (host == null) {
            updateFrame(size);
        } else {
            host.request(size.width, size.height);
            window.place(host.area());
        }
        window.setMapped(hints.state.equals("normal"));
        app.desk.focus.shown(this);
    }

    private Dimension size() {
        Dimension wanted = hints.size != null ? hints.size : window.requested();
        Dimension most = hints.maximum != null ? hints.maximum : new Dimension(Short.MAX_VALUE, Short.MAX_VALUE);
        return new Dimension(
                Math.max(Math.max(1, hints.minimum.width), Math.min(wanted.width, most.width)),
                Math.max(Math.max(1, hints.minimum.height), Math.min(wanted.height, most.height)));
    }

    private void updateFrame(Dimension size) {
        Point position = hints.x == null || hints.y == null
                ? null
                : new Point(
                        hints.x.start(app.display.width(), size.width),
                        hints.y.start(app.display.height(), size.height));
        boolean moved = position != null && !position.equals(askedPosition);
        askedPosition = position;
        boolean visible = !hints.state.equals("withdrawn");
        if (frame == null) {
            var listener = new Listener();
            frame = new SwingFrame(call -> app.post(() -> listener.hear(call)));
        }
        frame.apply(new FrameSettings(
                hints.title,
                showable(size),
                showable(hints.minimum),
                position,
                hints.resizableX || hints.resizableY,
                !hints.overrideRedirect,
                visible,
                hints.state.equals("iconic")));
        window.place(new Rectangle(
                position != null && moved ? position : window.bounds().getLocation(), size));
    }

    void repaint() {
        app.whenIdle(redraw);
    }

    void redraw() {
        if (frame != null && window.isMapped() && !window.isDestroyed()) {
            frame.show(window.picture(new Rectangle(showable(window.area().getSize()))));
        }
    }

    /** A window may be far larger than could ever be seen, or be drawn. */
    private Dimension showable(Dimension size) {
        return new Dimension(
                Math.min(size.width, 2 * app.display.width()), Math.min(size.height, 2 * app.display.height()));
    }

    void ifOnScreen(Consumer<SwingFrame> action) {
        if (frame != null) {
            action.accept(frame);
        }
    }

    /** A container ends with what is in it, as on X. */
    @Override
    public void lost(Window ended) {
        ifOnScreen(SwingFrame::close);
        if (host != null) {
            host.embedded = null;
            host.destroy();
        }
    }

    private final class Listener implements FrameListener {
        void hear(Consumer<FrameListener> call) {
            if (!window.isDestroyed()) {
                call.accept(this);
            }
        }

        @Override
        public void input(TkEvent event) {
            if (event.type.isKey()) {
                app.desk.focus.typed(Toplevel.this, event);
            } else {
                app.desk.pointer.used(Toplevel.this, event);
            }
        }

        @Override
        public void moved(Point inner, Point outer) {
            corner = outer;
            if (askedPosition != null && !outer.equals(askedPosition)) {
                // It has been dragged, and is to stay there.
                askedPosition = null;
                hints.x = null;
                hints.y = null;
                changed();
            }
            window.place(new Rectangle(inner, window.bounds().getSize()));
        }

        @Override
        public void resized(Dimension size) {
            Dimension old = window.bounds().getSize();
            hints.size = new Dimension(
                    hints.resizableX ? size.width : old.width, hints.resizableY ? size.height : old.height);
            changed();
        }

        @Override
        public void focusChanged(boolean gained) {
            app.desk.focus.frameChanged(Toplevel.this, gained);
        }

        @Override
        public void iconified(boolean iconic) {
            if (!hints.state.equals("withdrawn")) {
                setState(iconic ? "iconic" : "normal");
            }
        }

        @Override
        public void closeRequested() {
            String script = hints.protocols.get(CLOSE);
            if (script == null) {
                window.destroy();
            } else {
                app.callBack(script, "command for \"" + CLOSE + "\" window manager protocol");
            }
        }
    }
}
