package dev.stackmark.tk.internal.layout;

import dev.stackmark.tk.internal.windows.Window;
import java.awt.Rectangle;
import java.util.Objects;

/** Puts a window in a container, which is its parent or lies within that. */
public final class Placement {
    private Placement() {}

    /** A window that gets no room is hidden. */
    public static void put(Window window, Window container, Rectangle place) {
        if (place.isEmpty()) {
            window.setMapped(false);
            return;
        }
        Rectangle bounds = new Rectangle(place);
        boolean shown = container.isMapped();
        for (Window above = container; above != null && !above.equals(window.parent); above = above.parent) {
            bounds.translate(above.bounds().x, above.bounds().y);
            shown &= above.isMapped();
        }
        Window.Manager manager = window.manager();
        window.place(bounds);
        if (Objects.equals(manager, window.manager())) {
            window.setMapped(shown);
        }
    }
}
