package dev.stackmark.tk.internal.swing;

import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.PointerInfo;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import javax.swing.Timer;

/** What belongs to the whole screen: the clipboard, the pointer's position, and timers. */
public final class Desktop {
    private Desktop() {}

    public static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    /** Empty if the clipboard has no text. */
    public static String paste() {
        try {
            return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException nothing) {
            return "";
        }
    }

    public static Point pointer() {
        PointerInfo info = MouseInfo.getPointerInfo();
        return info == null ? new Point(-1, -1) : info.getLocation();
    }

    /** Runs {@code action} once, on Swing's thread. */
    public static void after(int millis, Runnable action) {
        Timer timer = new Timer(millis, event -> action.run());
        timer.setRepeats(false);
        timer.start();
    }
}
