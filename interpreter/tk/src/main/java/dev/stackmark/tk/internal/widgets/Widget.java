package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclRegistration;
import dev.stackmark.tk.internal.images.Images;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.look.Borders;
import dev.stackmark.tk.internal.look.Cursors;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Map;
import java.util.function.Function;

/** A window with options and a command. Deleting either the window or the command ends both. */
public abstract class Widget {
    final Application app;
    final Window window;
    final OptionValues options;

    Widget(Window window, Map<String, OptionSpec> table) {
        this.window = window;
        app = window.app;
        options = new OptionValues(window, table);
    }

    static Images imagesOf(Application app) {
        return app.tcl.attachment(Images.class).orElseThrow();
    }

    /** Gives the window its class, and whatever else must be known before the option database is read. */
    abstract void prepare(Arguments words);

    /** Takes in the options, or refuses them with an error. */
    abstract void configured();

    /** Draws what lies within the border. */
    abstract void paintContents(Graphics2D g);

    Choice subcommands() {
        return new Choice("option", "cget configure");
    }

    /** Runs one of the subcommands that this class has besides {@code cget} and {@code configure}. */
    Object run(String subcommand, Arguments words) {
        throw new IllegalStateException(subcommand);
    }

    /** Hears of what happens to the window. */
    void observe(TkEvent event) {}

    /** The words are the path and the options. */
    static String create(Application app, Arguments words, Function<Window, Widget> factory) {
        words.require(1, Arguments.ANY, "pathName ?-option value ...?");
        Window window = app.create(words.text(0));
        try {
            factory.apply(window).start(words);
        } catch (TclError error) {
            window.destroy();
            throw error;
        }
        return window.path;
    }

    private void start(Arguments words) {
        prepare(words);
        TclRegistration command = app.tcl.define(
                window.path, (tcl, arguments) -> invoke(new Arguments(window.path, arguments)), window::destroy);
        window.observe(this::observe);
        window.observe(event -> {
            if (event.type.isFocus()) {
                window.repaint();
            } else if (event.type == EventType.DESTROY) {
                command.close();
            }
        });
        options.initialize();
        options.change(words, 1, true, this::adopt);
        window.setPainter(this::paint);
    }

    private void adopt() {
        configured();
        window.setCursor(options.is("-cursor", "") ? -1 : Cursors.parse(options.text("-cursor")));
        window.repaint();
    }

    private Object invoke(Arguments words) {
        words.require(1, Arguments.ANY, "option ?arg ...?");
        String subcommand = subcommands().match(words.text(0));
        Arguments rest = words.after(subcommand);
        if (subcommand.equals("cget")) {
            rest.require(1, 1, "option");
            return options.text(options.find(rest.text(0)).name());
        } else if (!subcommand.equals("configure")) {
            return run(subcommand, rest);
        } else if (rest.size() < 2) {
            return rest.size() == 0 ? options.describeAll() : options.describe(options.find(rest.text(0)));
        }
        options.change(rest, 0, false, this::adopt);
        return "";
    }

    final boolean hasFocus() {
        return window.equals(app.desk.focus.in(app));
    }

    /** The width of the focus ring and the border together. */
    final int rim() {
        return options.pixels("-highlightthickness") + options.pixels("-borderwidth");
    }

    Color background() {
        return options.color("-background");
    }

    /** Where the border is drawn. */
    Rectangle borderBox() {
        return Borders.inside(window.area(), options.pixels("-highlightthickness"));
    }

    /** Draws what lies over the border. */
    void paintOver(Graphics2D g) {}

    private void paint(Graphics2D g) {
        g.setColor(background());
        g.fill(window.area());
        paintContents(g);
        Borders.draw(g, borderBox(), options.pixels("-borderwidth"), options.text("-relief"), background());
        paintOver(g);
        Color ring = options.color(hasFocus() ? "-highlightcolor" : "-highlightbackground");
        Borders.ring(g, window.area(), options.pixels("-highlightthickness"), ring);
    }
}
