package dev.stackmark.tk.internal.swing;

import dev.stackmark.tk.internal.input.TkEvent;
import java.awt.Dimension;
import java.awt.Point;

/** What a {@link SwingFrame} reports. Each call is made on the interpreter's thread. */
public interface FrameListener {
    /** The pointer or a key was used. Positions are relative to the toplevel. */
    void input(TkEvent event);

    /** The inside of the frame is now here on the screen, by the doing of the user or the window manager. */
    void moved(Point corner);

    void resized(Dimension size);

    void focusChanged(boolean gained);

    void iconified(boolean iconic);

    void closeRequested();
}
