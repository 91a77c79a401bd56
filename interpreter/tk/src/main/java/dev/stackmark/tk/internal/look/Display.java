package dev.stackmark.tk.internal.look;

import dev.stackmark.tcl.TclError;
import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one screen that a JVM can use, and the distances on it. */
public final class Display {
    private static final Pattern DISTANCE =
            Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([cimp]?)\\s*");
    private static final double MM_PER_INCH = 25.4;

    private final String name;
    private final Dimension size;
    private final int dotsPerInch;

    private Display(String name, Toolkit toolkit) {
        this.name = name;
        size = toolkit.getScreenSize();
        dotsPerInch = toolkit.getScreenResolution();
    }

    /** Fails as Tk does if there is no display. */
    public static Display open() {
        String name = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
        try {
            if (!GraphicsEnvironment.isHeadless()) {
                return new Display(withScreen(name), Toolkit.getDefaultToolkit());
            }
        } catch (AWTError | LinkageError unreachable) {
            throw cannotConnect(name, "");
        }
        throw name.isEmpty()
                ? new TclError("no display name and no $DISPLAY environment variable", "TK", "NO_DISPLAY")
                : cannotConnect(name, ": this Java is headless");
    }

    private static String withScreen(String display) {
        return display.matches(".*\\.\\d+") ? display : (display.isEmpty() ? ":0" : display) + ".0";
    }

    private static TclError cannotConnect(String name, String reason) {
        return new TclError("couldn't connect to display \"" + name + "\"" + reason, "TK", "DISPLAY", "CONNECT");
    }

    /** Fails unless {@code other} is empty or names this display. */
    public void requireSame(String other) {
        if (!other.isEmpty() && !withScreen(other).equals(name)) {
            throw cannotConnect(other, "");
        }
    }

    public String name() {
        return name;
    }

    public int width() {
        return size.width;
    }

    public int height() {
        return size.height;
    }

    public int millimetres(int pixels) {
        return (int) Math.round(pixels * MM_PER_INCH / dotsPerInch);
    }

    /** A distance such as {@code 3} or {@code 1.5c}, in pixels. */
    public double distance(String text) {
        Matcher parts = DISTANCE.matcher(text);
        if (!parts.matches()) {
            throw new TclError("bad screen distance \"" + text + "\"", "TK", "VALUE", "PIXELS");
        }
        double number = Double.parseDouble(parts.group(1));
        double pixelsPerMm = (double) size.width / millimetres(size.width);
        return switch (parts.group(2)) {
            case "c" -> number * 10 * pixelsPerMm;
            case "i" -> number * MM_PER_INCH * pixelsPerMm;
            case "m" -> number * pixelsPerMm;
            case "p" -> number * MM_PER_INCH / 72 * pixelsPerMm;
            default -> number;
        };
    }

    public int pixels(String text) {
        double exact = distance(text);
        return (int) (exact + Math.copySign(0.5, exact));
    }
}
