package dev.stackmark.tk;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclValue;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;

/** Runs a script with a command {@code robot}, which uses the display's own mouse, keyboard and pixels. */
public final class RobotShell {
    private final Robot robot = new Robot();
    private final File screenshot;

    private RobotShell(File screenshot) throws AWTException {
        this.screenshot = screenshot;
        robot.setAutoDelay(20);
    }

    /** The arguments are the script, and where {@code robot save} puts a screenshot. */
    public static void main(String[] args) throws AWTException {
        var shell = new RobotShell(new File(args[1]));
        // Closing the interpreter closes its windows, and only that lets the JVM end.
        try (Interpreter tcl = Interpreter.create()) {
            tcl.define("robot", (interpreter, words) -> shell.run(words));
            tcl.call("source", args[0]);
        }
    }

    private String run(List<TclValue> words) {
        switch (words.get(0).toString()) {
            case "color" -> {
                int rgb = robot.getPixelColor(words.get(1).asInt(), words.get(2).asInt())
                        .getRGB();
                return "#" + HexFormat.of().toHexDigits(rgb, 6);
            }
            case "type" -> words.get(1).toString().chars().forEach(this::type);
            case "save" -> save();
            case "move" -> robot.mouseMove(words.get(1).asInt(), words.get(2).asInt());
            default -> {
                robot.mouseMove(words.get(1).asInt(), words.get(2).asInt());
                robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
                robot.mouseMove(
                        words.get(words.size() - 2).asInt(),
                        words.get(words.size() - 1).asInt());
                robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            }
        }
        return "";
    }

    private void type(int letter) {
        if (Character.isUpperCase(letter)) {
            robot.keyPress(KeyEvent.VK_SHIFT);
        }
        robot.keyPress(Character.toUpperCase(letter));
        robot.keyRelease(Character.toUpperCase(letter));
        if (Character.isUpperCase(letter)) {
            robot.keyRelease(KeyEvent.VK_SHIFT);
        }
    }

    private void save() {
        try {
            ImageIO.write(robot.createScreenCapture(new Rectangle(30, 20, 440, 290)), "png", screenshot);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
