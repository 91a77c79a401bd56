package dev.stackmark.tk;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclExtension;
import dev.stackmark.tk.internal.commands.Loader;

/** Offers the package {@code Tk} to every interpreter that has this jar on its class path. */
public final class TkExtension implements TclExtension {
    /** For the service loader. */
    public TkExtension() {}

    @Override
    public String name() {
        return "Tk";
    }

    @Override
    public String version() {
        return Loader.VERSION;
    }

    @Override
    public void load(Interpreter interpreter) {
        Loader.load(interpreter);
    }

    /** The parent must also agree, as {@code safe::loadTk} does. */
    @Override
    public boolean isSafe() {
        return true;
    }
}
