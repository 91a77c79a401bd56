package dev.stackmark.tk.internal.swing;

import dev.stackmark.tk.internal.input.TkEvent;
import java.awt.Dimension;
import java.awt.Point;

/** What a {@link SwingFrame} reports. Each call is made on the interpreter's thread. */
public interface FrameListener {
    /** The pointer or a key was used. Positions are relative to the toplevel. */
    void input(TkEvent event);

    /** The frame's inside, and its decorations, now begin here on the screen. */
    void moved(Point inner, Point outer);

    void resized(Dimension size);

    void focusChanged(boolean gained);

    void iconified(boolean iconic);

    void closeRequested();
}
