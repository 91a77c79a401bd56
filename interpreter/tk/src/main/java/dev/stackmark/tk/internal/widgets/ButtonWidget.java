package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclTask;
import dev.stackmark.tk.internal.look.Borders;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Map;

/** {@code button}: a label with a command. Its class's bindings make it react. */
final class ButtonWidget extends LabelWidget {
    private static final Choice SUBCOMMANDS = new Choice("option", "cget configure flash invoke");
    private static final int DEFAULT_RING = 5;
    private static final int FLASHES = 4;
    private static final int FLASH_MILLIS = 50;

    ButtonWidget(Window window, Map<String, OptionSpec> table) {
        super(window, table);
    }

    @Override
    void prepare(Arguments words) {
        window.setClassName("Button");
    }

    @Override
    Choice subcommands() {
        return SUBCOMMANDS;
    }

    @Override
    Object run(String subcommand, Arguments words) {
        words.require(0, 0, "");
        if (options.is("-state", "disabled")) {
            return "";
        }
        if (subcommand.equals("invoke")) {
            return TclTask.evalGlobal(options.text("-command"));
        }
        for (int i = 0; i < FLASHES; i++) {
            options.set("-state", options.is("-state", "normal") ? "active" : "normal");
            window.repaintNow();
            app.tcl.call("::after", FLASH_MILLIS);
        }
        return "";
    }

    private int ringWidth() {
        return options.is("-default", "disabled") ? 0 : DEFAULT_RING;
    }

    /** One more pixel leaves room for the contents to move when it is pressed. */
    @Override
    int inset() {
        return rim() + ringWidth() + 1;
    }

    @Override
    int shift() {
        return options.is("-relief", "sunken") ? 1 : 0;
    }

    @Override
    Rectangle borderBox() {
        return Borders.inside(super.borderBox(), ringWidth());
    }

    @Override
    void paintOver(Graphics2D g) {
        Color outside = options.color("-highlightbackground");
        Borders.ring(g, super.borderBox(), ringWidth(), outside);
        if (options.is("-default", "active")) {
            Borders.draw(g, Borders.inside(super.borderBox(), 2), 1, "sunken", outside);
        }
    }
}
