package dev.stackmark.tk.internal.swing;

import java.awt.Dimension;
import java.awt.Point;
import org.jspecify.annotations.Nullable;

/**
 * What a script wants of a frame.
 *
 * @param position that of the outer corner; null leaves it to the window manager
 */
public record FrameSettings(
        String title,
        Dimension size,
        Dimension minimum,
        @Nullable Point position,
        boolean resizable,
        boolean decorated,
        boolean visible,
        boolean iconic) {}
