package dev.stackmark.tk.internal.windows;

import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.swing.SwingFrame;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which window gets the keys. */
public final class Focus {
    /** For so long after a script has moved the focus, what the frames say of it may be older news. */
    private static final long SETTLING_MILLIS = 1000;

    private @Nullable Window holder;

    /** The toplevel that is to take the focus once it is shown. */
    private @Nullable Toplevel promised;

    private long movedAt;

    /** Null if another application has the focus. */
    public @Nullable Window in(Application app) {
        return holder != null && holder.app.equals(app) ? holder : null;
    }

    /** Without {@code force}, the window gets the focus only when its application has it. */
    public void set(Window window, boolean force) {
        if (window.isDestroyed()) {
            return;
        }
        Toplevel top = window.top();
        top.lastFocus = window;
        if (!force && in(window.app) == null) {
            return;
        }
        promised = top;
        shown(top);
    }

    void shown(Toplevel top) {
        if (top.equals(promised) && top.window.isMapped()) {
            promised = null;
            if (holder == null || !holder.top().outermost().equals(top.outermost())) {
                movedAt = System.currentTimeMillis();
                top.outermost().ifOnScreen(SwingFrame::takeFocus);
            }
            move(top.lastFocus);
        }
    }

    void frameChanged(Toplevel top, boolean gained) {
        if (System.currentTimeMillis() - movedAt > SETTLING_MILLIS && gained != isIn(top)) {
            move(gained ? top.lastFocus : null);
        }
    }

    /** A click gives the focus to the application whose window it is in, which may be an embedded one. */
    void clicked(Window window) {
        if (holder == null || !holder.top().equals(window.top())) {
            move(window.top().lastFocus);
        }
    }

    void typed(Toplevel top, TkEvent key) {
        if (!isIn(top)) {
            move(top.lastFocus);
        }
        Objects.requireNonNull(holder).announce(key);
    }

    private boolean isIn(Toplevel outermost) {
        return holder != null && holder.top().outermost().equals(outermost);
    }

    private void move(@Nullable Window to) {
        List<Transit.Notice> notices = Transit.between(holder, to);
        holder = to;
        // In Tk a window has the focus for as long as one within it does.
        notices.removeIf(notice -> notice.detail().equals("NotifyInferior"));
        if (to != null) {
            to.repaint();
        }
        for (Transit.Notice notice : notices) {
            TkEvent event = new TkEvent(notice.arriving() ? EventType.FOCUS_IN : EventType.FOCUS_OUT);
            event.detail = notice.detail();
            notice.window().app.post(() -> notice.window().announce(event));
        }
    }

    void forget(Window window) {
        Toplevel top = window.top();
        if (window.equals(top.lastFocus)) {
            top.lastFocus = top.window;
        }
        if (window.equals(holder)) {
            move(top.window.isDestroyed() ? null : top.window);
        }
    }
}
