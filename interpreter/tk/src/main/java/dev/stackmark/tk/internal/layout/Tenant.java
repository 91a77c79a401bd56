package dev.stackmark.tk.internal.layout;

import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.look.Display;
import dev.stackmark.tk.internal.windows.Window;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;

/** What both geometry managers keep for a window. */
abstract class Tenant {
    final Window window;
    Padding padX = Padding.NONE;
    Padding padY = Padding.NONE;
    int innerX;
    int innerY;

    Tenant(Window window) {
        this.window = window;
    }

    /** Sets {@code -padx}, {@code -pady}, {@code -ipadx} or {@code -ipady}. */
    final void setPadding(String option, TclValue value) {
        Display display = window.app.display;
        switch (option) {
            case "-padx" -> padX = Padding.parse(display, value);
            case "-pady" -> padY = Padding.parse(display, value);
            case "-ipadx" -> innerX = Padding.inner(display, option, value);
            default -> innerY = Padding.inner(display, option, value);
        }
    }

    final List<Object> describePadding() {
        return List.of("-ipadx", innerX, "-ipady", innerY, "-padx", padX, "-pady", padY);
    }

    /** The size that the window gets if there is room. */
    final Dimension size() {
        Dimension requested = window.requested();
        return new Dimension(requested.width + 2 * innerX, requested.height + 2 * innerY);
    }

    /** The same with the space around it. */
    final Dimension need() {
        Dimension size = size();
        return new Dimension(size.width + padX.total(), size.height + padY.total());
    }

    final Rectangle withoutPadding(Rectangle space) {
        return new Rectangle(
                space.x + padX.before(),
                space.y + padY.before(),
                space.width - padX.total(),
                space.height - padY.total());
    }
}
