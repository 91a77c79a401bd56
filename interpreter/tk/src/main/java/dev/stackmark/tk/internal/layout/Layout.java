package dev.stackmark.tk.internal.layout;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The windows that one geometry manager keeps in one container. They are arranged when the event loop is idle. */
abstract class Layout<S extends Tenant> implements Window.Manager {
    /** Which manager decides the size of a container. Two would fight for ever. */
    private static final class Owner {
        @Nullable
        Layout<?> layout;
    }

    final Window container;
    final List<S> tenants = new ArrayList<>();

    private final Runnable work = this::work;
    private final Consumer<TkEvent> observer = this::surroundingsChanged;
    private boolean propagates = true;

    /** Counts the changes, so that an arrangement can tell that a binding has outdated it. */
    private int changes;

    Layout(Window container) {
        this.container = container;
        container.observe(observer);
    }

    /** The size of the contents, without the container's border. */
    abstract Dimension measure();

    /** Where each tenant's window goes, in the container's coordinates. */
    abstract List<Rectangle> arrange(Rectangle inside);

    @Override
    public final Window container() {
        return container;
    }

    @Override
    public final void requestChanged() {
        changes++;
        container.app.whenIdle(work);
    }

    /** Fails if the window cannot be put here. {@code verb} is what the manager calls doing so. */
    final void check(Window window, String verb) {
        for (Window above = container; !above.equals(window.parent); above = Objects.requireNonNull(above.parent)) {
            if (above.asToplevel() != null) {
                throw new TclError(
                        "can't " + verb + " " + window + " inside " + container, "TK", "GEOMETRY", "HIERARCHY");
            }
        }
        for (Window above = container; above != null && above.asToplevel() == null; above = placedIn(above)) {
            if (above.equals(window)) {
                throw new TclError(
                        "can't put " + window + " inside " + container + ", would cause management loop",
                        "TK",
                        "GEOMETRY",
                        "LOOP");
            }
        }
        if (propagates) {
            claim();
        }
    }

    private static @Nullable Window placedIn(Window window) {
        Window.Manager manager = window.manager();
        return manager == null ? window.parent : manager.container();
    }

    private void claim() {
        Owner owner = container.attachment(Owner.class, window -> new Owner());
        Layout<?> other = owner.layout;
        if (other != null && !other.equals(this) && other.propagates && !other.tenants.isEmpty()) {
            throw new TclError(
                    "cannot use geometry manager " + name() + " inside " + container
                            + " which already has slaves managed by " + other.name(),
                    "TK",
                    "GEOMETRY",
                    "FIGHT");
        }
        owner.layout = this;
    }

    /** Adds a tenant, or moves it, to just before {@code next}, or to the end if that is null. */
    final void insert(S tenant, @Nullable S next) {
        tenant.window.setManager(this);
        if (!tenant.equals(next)) {
            tenants.remove(tenant);
            tenants.add(tenants.contains(next) ? tenants.indexOf(next) : tenants.size(), tenant);
        }
        // A window that is not the container's child must follow it about.
        for (Window above = container; above != null && !above.equals(tenant.window.parent); above = above.parent) {
            above.observe(observer);
        }
        requestChanged();
    }

    final void release(Window window) {
        window.setManager(null);
        lost(window);
        window.setMapped(false);
    }

    @Override
    public final void lost(Window window) {
        tenants.removeIf(tenant -> tenant.window.equals(window));
        requestChanged();
    }

    final List<Window> windows() {
        return tenants.stream().map(tenant -> tenant.window).toList();
    }

    /** The subcommand {@code propagate}. */
    final Object propagate(Arguments words) {
        words.require(1, 2, "window ?boolean?");
        if (words.size() == 1) {
            return propagates;
        }
        boolean wanted = words.get(1).asBoolean();
        if (wanted && !propagates && !tenants.isEmpty()) {
            claim();
        }
        propagates = wanted;
        requestChanged();
        return "";
    }

    private void surroundingsChanged(TkEvent event) {
        if (container.isDestroyed()) {
            windows().forEach(this::release);
        } else if (event.type == EventType.UNMAP && !container.isMapped()) {
            windows().forEach(window -> window.setMapped(false));
        } else if (event.type == EventType.CONFIGURE || event.type == EventType.MAP || event.type == EventType.UNMAP) {
            requestChanged();
        }
    }

    private void work() {
        if (tenants.isEmpty() || container.isDestroyed()) {
            return;
        }
        container.app.desk.countLayout();
        Insets border = container.border();
        Dimension contents = measure();
        Dimension old = container.requested();
        if (propagates) {
            container.request(
                    Math.max(container.smallest().width, contents.width + border.left + border.right),
                    Math.max(container.smallest().height, contents.height + border.top + border.bottom));
        }
        if (!container.requested().equals(old)) {
            // The container may be about to get another size.
            requestChanged();
            return;
        }
        List<Window> windows = windows();
        List<Rectangle> places = arrange(inside());
        int before = changes;
        for (int i = 0; i < windows.size() && changes == before; i++) {
            Placement.put(windows.get(i), container, places.get(i));
        }
    }

    final Rectangle inside() {
        Insets border = container.border();
        Rectangle area = container.area();
        return new Rectangle(
                border.left,
                border.top,
                area.width - border.left - border.right,
                area.height - border.top - border.bottom);
    }
}
