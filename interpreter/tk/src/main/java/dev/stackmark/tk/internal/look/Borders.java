package dev.stackmark.tk.internal.look;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.function.IntUnaryOperator;

/** Draws borders in relief, and the rings that show the focus. */
public final class Borders {
    private Borders() {}

    /** Draws just inside {@code box}. */
    public static void draw(Graphics2D g, Rectangle box, int thickness, String relief, Color background) {
        Color light = shade(background, level -> Math.max(Math.min(255, level * 14 / 10), (255 + level) / 2));
        Color dark = shade(background, level -> level * 6 / 10);
        Rectangle inner = inside(box, thickness / 2);
        switch (relief) {
            case "raised" -> bevel(g, box, thickness, light, dark);
            case "sunken" -> bevel(g, box, thickness, dark, light);
            case "solid" -> ring(g, box, thickness, Color.BLACK);
            case "ridge" -> {
                bevel(g, box, thickness / 2, light, dark);
                bevel(g, inner, thickness - thickness / 2, dark, light);
            }
            case "groove" -> {
                bevel(g, box, thickness / 2, dark, light);
                bevel(g, inner, thickness - thickness / 2, light, dark);
            }
            default -> ring(g, box, thickness, background);
        }
    }

    public static void ring(Graphics2D g, Rectangle box, int thickness, Color color) {
        bevel(g, box, thickness, color, color);
    }

    public static Rectangle inside(Rectangle box, int margin) {
        return new Rectangle(box.x + margin, box.y + margin, box.width - 2 * margin, box.height - 2 * margin);
    }

    private static void bevel(Graphics2D g, Rectangle box, int thickness, Color topLeft, Color bottomRight) {
        for (int i = 0; i < Math.min(thickness, (Math.min(box.width, box.height) + 1) / 2); i++) {
            Rectangle line = inside(box, i);
            g.setColor(bottomRight);
            g.fillRect(line.x, line.y + line.height - 1, line.width, 1);
            g.fillRect(line.x + line.width - 1, line.y, 1, line.height);
            g.setColor(topLeft);
            g.fillRect(line.x, line.y, line.width, 1);
            g.fillRect(line.x, line.y, 1, line.height);
        }
    }

    private static Color shade(Color color, IntUnaryOperator change) {
        return new Color(
                change.applyAsInt(color.getRed()),
                change.applyAsInt(color.getGreen()),
                change.applyAsInt(color.getBlue()));
    }
}
