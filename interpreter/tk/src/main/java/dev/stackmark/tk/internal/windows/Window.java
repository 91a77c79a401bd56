package dev.stackmark.tk.internal.windows;

import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rectangle in the tree of an application. A widget paints it, and a geometry manager places it. */
public final class Window {
    /** What decides where a window goes. */
    public interface Manager {
        /** As {@code winfo manager} gives it. */
        String name();

        void requestChanged();

        /** The window has been destroyed, or taken by another manager. */
        void lost(Window window);

        /** The window in which this one is placed, if that is not the screen. */
        @Nullable
        Window container();
    }

    public final Application app;
    public final String path;
    public final String name;
    public final int id;
    public final @Nullable Window parent;

    private final List<Window> children = new ArrayList<>();
    private final Set<Consumer<TkEvent>> observers = new LinkedHashSet<>();
    private final Map<Class<?>, Object> attachments = new HashMap<>();
    private String className = "";
    private List<String> tags = List.of();
    private Rectangle bounds = new Rectangle(0, 0, 1, 1);
    private Dimension requested = new Dimension(1, 1);
    private Dimension smallest = new Dimension();
    private Insets border = new Insets(0, 0, 0, 0);
    private Consumer<Graphics2D> painter = g -> {};
    private int cursor = -1;
    private @Nullable Manager manager;
    private @Nullable Toplevel toplevel;
    private boolean container;
    private boolean mapped;
    private boolean destroyed;

    /** The toplevel that fills this container. */
    @Nullable
    Window embedded;

    Window(Application app, @Nullable Window parent, String path, String name) {
        this.app = app;
        this.parent = parent;
        this.path = path;
        this.name = name;
        id = app.desk.register(this);
        if (parent != null) {
            parent.children.add(this);
        }
    }

    public String hexId() {
        return String.format("0x%08x", id);
    }

    public String className() {
        return className;
    }

    public void setClassName(String newName) {
        className = newName;
    }

    /** Lowest first. */
    public List<Window> children() {
        return List.copyOf(children);
    }

    /** Null unless the window is a toplevel. */
    public @Nullable Toplevel asToplevel() {
        return toplevel;
    }

    public Toplevel becomeToplevel(@Nullable Window host) {
        toplevel = new Toplevel(this, host);
        manager = toplevel;
        return toplevel;
    }

    /** That of this window or its nearest ancestor. */
    public Toplevel top() {
        Window window = this;
        while (window.toplevel == null) {
            window = Objects.requireNonNull(window.parent);
        }
        return window.toplevel;
    }

    /** The window that this one is drawn in: its parent, or the container of an embedded toplevel. */
    @Nullable
    Window surrounding() {
        return toplevel == null ? parent : toplevel.container();
    }

    public boolean isContainer() {
        return container;
    }

    public void becomeContainer() {
        container = true;
    }

    public List<String> tags() {
        if (!tags.isEmpty()) {
            return tags;
        }
        return toplevel != null ? List.of(path, className, "all") : List.of(path, className, top().window.path, "all");
    }

    /** With none, the window has the usual ones again. */
    public void setTags(List<String> newTags) {
        tags = newTags;
    }

    /** The state that a geometry manager keeps for this window, made on first use. */
    public <T> T attachment(Class<T> type, Function<Window, T> factory) {
        if (!attachments.containsKey(type)) {
            attachments.put(type, factory.apply(this));
        }
        return type.cast(attachments.get(type));
    }

    /** Relative to the parent, or for a toplevel to the screen or its container. */
    public Rectangle bounds() {
        return new Rectangle(bounds);
    }

    /** The window in its own coordinates. */
    public Rectangle area() {
        return new Rectangle(bounds.getSize());
    }

    public Point onScreen() {
        Point corner = new Point();
        for (Window window = this; window != null; window = window.surrounding()) {
            corner.translate(window.bounds.x, window.bounds.y);
        }
        return corner;
    }

    public Dimension requested() {
        return new Dimension(requested);
    }

    public void request(int width, int height) {
        Dimension wanted = new Dimension(Math.max(1, width), Math.max(1, height));
        if (!wanted.equals(requested)) {
            requested = wanted;
            if (manager != null) {
                manager.requestChanged();
            }
        }
    }

    /** The edge that geometry managers leave free. */
    public Insets border() {
        return border;
    }

    /** The least that geometry managers request for this window. */
    public Dimension smallest() {
        return smallest;
    }

    public void setBorder(Insets newBorder, Dimension newSmallest) {
        if (!newBorder.equals(border) || !newSmallest.equals(smallest)) {
            border = newBorder;
            smallest = newSmallest;
            tellObservers(new TkEvent(EventType.CONFIGURE));
        }
    }

    public @Nullable Manager manager() {
        return manager;
    }

    public void setManager(@Nullable Manager newManager) {
        Manager old = manager;
        manager = newManager;
        if (old != null && newManager != null && !old.equals(newManager)) {
            old.lost(this);
        }
    }

    public void place(Rectangle newBounds) {
        if (!destroyed && !newBounds.equals(bounds)) {
            bounds = new Rectangle(newBounds);
            repaint();
            TkEvent event = new TkEvent(EventType.CONFIGURE);
            event.x = bounds.x;
            event.y = bounds.y;
            event.width = bounds.width;
            event.height = bounds.height;
            announce(event);
        }
    }

    public boolean isMapped() {
        return mapped;
    }

    public boolean isViewable() {
        Window outer = surrounding();
        return mapped && (outer == null || outer.isViewable());
    }

    public void setMapped(boolean shown) {
        if (destroyed || shown == mapped) {
            return;
        }
        mapped = shown;
        top().outermost().repaint();
        announce(new TkEvent(shown ? EventType.MAP : EventType.UNMAP));
        if (shown) {
            app.post(this::expose);
        }
    }

    private void expose() {
        if (isViewable()) {
            announce(new TkEvent(EventType.VISIBILITY));
            TkEvent event = new TkEvent(EventType.EXPOSE);
            event.width = bounds.width;
            event.height = bounds.height;
            announce(event);
        }
    }

    /** Has {@code observer} told of what really happens to the window, before its bindings are. */
    public void observe(Consumer<TkEvent> observer) {
        observers.add(observer);
    }

    public void unobserve(Consumer<TkEvent> observer) {
        observers.remove(observer);
    }

    public void announce(TkEvent event) {
        if (!destroyed) {
            tellObservers(event);
            app.bindings.run(this, event);
        }
    }

    private void tellObservers(TkEvent event) {
        List.copyOf(observers).forEach(observer -> observer.accept(event));
    }

    public void setPainter(Consumer<Graphics2D> newPainter) {
        painter = newPainter;
    }

    /** The cursor is one of Java's shapes, or negative for that of the parent. */
    public void setCursor(int shape) {
        cursor = shape;
    }

    int cursor() {
        Window outer = surrounding();
        return cursor >= 0 ? cursor : outer == null ? Cursor.DEFAULT_CURSOR : outer.cursor();
    }

    /** Does not wait for the event loop. */
    public void repaintNow() {
        top().outermost().redraw();
    }

    public void repaint() {
        if (isViewable()) {
            top().outermost().repaint();
        }
    }

    /** A picture of a part of the window, with all that is shown in it. */
    public BufferedImage picture(Rectangle part) {
        BufferedImage picture = new BufferedImage(part.width, part.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = picture.createGraphics();
        g.translate(-part.x, -part.y);
        g.setClip(part);
        paint(g);
        g.dispose();
        return picture;
    }

    private void paint(Graphics2D g) {
        painter.accept(g);
        for (Window inner : shownInside()) {
            if (!g.hitClip(inner.bounds.x, inner.bounds.y, inner.bounds.width, inner.bounds.height)) {
                continue;
            }
            var clipped =
                    (Graphics2D) g.create(inner.bounds.x, inner.bounds.y, inner.bounds.width, inner.bounds.height);
            inner.paint(clipped);
            clipped.dispose();
        }
    }

    private List<Window> shownInside() {
        return Stream.concat(children.stream().filter(child -> child.toplevel == null), Stream.ofNullable(embedded))
                .filter(Window::isMapped)
                .toList();
    }

    /** The topmost window at a point of this one. */
    Window at(int x, int y) {
        Window found = this;
        for (Window inner : shownInside()) {
            found = inner.bounds.contains(x, y) ? inner.at(x - inner.bounds.x, y - inner.bounds.y) : found;
        }
        return found;
    }

    /** Puts the window above its sibling, unless it is so already. */
    public void raiseAbove(Window sibling) {
        if (parent != null && parent.children.indexOf(this) < parent.children.indexOf(sibling)) {
            parent.children.remove(this);
            parent.children.add(parent.children.indexOf(sibling) + 1, this);
        }
    }

    /** Whether its destruction has begun. */
    public boolean isDestroyed() {
        return destroyed;
    }

    /** Destroys the children first. Bindings still find the window while they hear of its end. */
    public void destroy() {
        if (destroyed) {
            return;
        }
        destroyed = true;
        app.desk.forget(this);
        try {
            children().forEach(Window::destroy);
            if (embedded != null) {
                embedded.destroy();
            }
        } finally {
            vanish();
        }
    }

    private void vanish() {
        TkEvent end = new TkEvent(EventType.DESTROY);
        repaint();
        try {
            if (manager != null) {
                manager.lost(this);
            }
            tellObservers(end);
            app.bindings.run(this, end);
        } finally {
            mapped = false;
            if (parent != null) {
                parent.children.remove(this);
            }
            app.forget(this);
        }
    }

    @Override
    public String toString() {
        return path;
    }
}
