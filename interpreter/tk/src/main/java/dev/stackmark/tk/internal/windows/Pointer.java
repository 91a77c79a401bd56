package dev.stackmark.tk.internal.windows;

import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.Modifiers;
import dev.stackmark.tk.internal.input.TkEvent;
import java.awt.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends the mouse's events to the window under it, or to the one in which a button that is still down was pressed. */
final class Pointer {
    private final Focus focus;
    private @Nullable Window inside;
    private @Nullable Window pressed;

    Pointer(Focus focus) {
        this.focus = focus;
    }

    void used(Toplevel top, TkEvent event) {
        boolean within = event.type != EventType.LEAVE && top.window.area().contains(event.x, event.y);
        Window under = within ? top.window.at(event.x, event.y) : null;
        Point place = top.window.onScreen();
        place.translate(event.x, event.y);
        cross(under, event, place);
        if (under != null && pressed == null) {
            top.ifOnScreen(frame -> frame.setCursor(under.cursor()));
            if (event.type == EventType.BUTTON && !under.isDestroyed()) {
                pressed = under;
                focus.clicked(under);
            }
        }
        Window target = pressed != null ? pressed : under;
        if (target != null && event.type != EventType.ENTER && event.type != EventType.LEAVE) {
            boolean lastRelease =
                    event.type == EventType.BUTTON_RELEASE && Integer.bitCount(event.state & Modifiers.ANY_BUTTON) <= 1;
            // A binding may run the event loop, and so see further events before it returns.
            pressed = lastRelease ? null : pressed;
            send(target, event, place);
        }
    }

    /** While a button is down, only its window hears of comings and goings. */
    private void cross(@Nullable Window under, TkEvent cause, Point place) {
        Window to = pressed == null || pressed.equals(under) ? under : pressed.surrounding();
        List<Transit.Notice> notices = Transit.between(inside, to);
        inside = to;
        for (Transit.Notice notice : notices) {
            if (pressed == null || pressed.equals(notice.window())) {
                TkEvent event = new TkEvent(notice.arriving() ? EventType.ENTER : EventType.LEAVE);
                event.detail = notice.detail();
                event.state = cause.state;
                event.time = cause.time;
                event.rootX = cause.rootX;
                event.rootY = cause.rootY;
                send(notice.window(), event, place);
            }
        }
    }

    private static void send(Window window, TkEvent event, Point place) {
        Point corner = window.onScreen();
        event.x = place.x - corner.x;
        event.y = place.y - corner.y;
        window.announce(event);
    }

    void forget(Window window) {
        pressed = window.equals(pressed) ? null : pressed;
        inside = window.equals(inside) ? window.surrounding() : inside;
    }
}
