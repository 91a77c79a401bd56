package dev.stackmark.tk.internal.commands;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.images.Images;
import dev.stackmark.tk.internal.layout.GridCommand;
import dev.stackmark.tk.internal.layout.PackCommand;
import dev.stackmark.tk.internal.look.Typeface;
import dev.stackmark.tk.internal.swing.Desktop;
import dev.stackmark.tk.internal.widgets.Widgets;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Desk;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Resources;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Gives an interpreter Tk's commands and its main window. */
public final class Loader {
    public static final String VERSION = "8.6.13";

    /** No such folder need exist: the scripts are in the jar. */
    private static final String LIBRARY = "/usr/local/lib/stackmark/tk8.6";

    private final Interpreter tcl;
    private final Application app;

    private Loader(Interpreter tcl, Application app) {
        this.tcl = tcl;
        this.app = app;
    }

    public static void load(Interpreter tcl) {
        Startup startup = new Startup(tcl);
        Desk desk = Desk.of(tcl);
        desk.display.requireSame(startup.option("-display"));
        if (!startup.option("-use").isEmpty()) {
            // A main window that failed half made could not be destroyed.
            desk.container(startup.option("-use"));
        }
        var loader = new Loader(tcl, new Application(tcl, desk, startup.name()));
        loader.createMainWindow(startup);
        startup.consumeArguments();
        loader.defineCommands();
        loader.loadScripts();
    }

    private void createMainWindow(Startup startup) {
        tcl.attach(Images.class, new Images(tcl));
        String name = startup.name();
        String className = name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1).toLowerCase(Locale.ROOT);
        List<String> words = List.of(".", "-class", className, "-use", startup.option("-use"));
        Widgets.create(
                app, "toplevel", new Arguments("toplevel", TclValue.of(words).asList()));
        WmCommand.setGeometry(app.window(".").top(), startup.option("-geometry"));
        // The first font takes long to load, and much stack. A widget should not be charged for that.
        Typeface.parse(app.display, "TkDefaultFont").averageWidth();
        if (tcl.parent().isEmpty()) {
            tcl.events().keepShellWhile(() -> !app.isDestroyed());
        }
    }

    private void defineCommands() {
        Images images = tcl.attachment(Images.class).orElseThrow();
        var bindings = new BindingCommands(app);
        var windows = new WindowCommands(app);
        Widgets.COMMANDS.forEach(name -> define(name, words -> Widgets.create(app, name, words)));
        define("bind", bindings::bind);
        define("bindtags", bindings::bindTags);
        define("event", bindings::event);
        define("focus", bindings::focus);
        define("destroy", windows::destroy);
        define("tkwait", windows::await);
        define("grid", new GridCommand(app)::run);
        define("pack", new PackCommand(app)::run);
        define("image", images::run);
        define("option", words -> OptionCommand.run(app, words));
        define("winfo", new WinfoCommand(app)::run);
        define("wm", words -> WmCommand.run(app, words));
        define("::tk::Snap", words -> windows.snap(images, words));
        if (tcl.isSafe()) {
            tcl.hide("toplevel", "toplevel");
            tcl.hide("wm", "wm");
        } else {
            define("::tk::Paste", words -> Desktop.paste());
            define("::tk::Copy", words -> {
                words.require(1, 1, "text");
                Desktop.copy(words.text(0));
                return "";
            });
        }
    }

    private void define(String name, Function<Arguments, Object> command) {
        String shown = name.replace("::tk::Snap", "::tko::snap");
        tcl.define(name, (interpreter, arguments) -> {
            if (app.isDestroyed()) {
                throw new TclError("can't invoke \"" + shown + "\" command: application has been destroyed");
            }
            return command.apply(new Arguments(shown, arguments));
        });
    }

    private void loadScripts() {
        tcl.setVariable("::tk_version", "8.6");
        tcl.setVariable("::tk_patchLevel", VERSION);
        source(tcl, "bindings.tcl");
        source(tcl, "entry.tcl");
        if (!tcl.isSafe()) {
            tcl.setVariable("::tk_library", LIBRARY);
            source(tcl, "safetk.tcl");
        }
        source(tcl, "tko-widgets.tcl");
    }

    private static void source(Interpreter tcl, String name) {
        tcl.evalGlobal(Resources.read(name));
    }
}
