package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclRegistration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a widget's text and the variable that {@code -textvariable} names alike. An unset variable is set again. */
final class TextVariable {
    private final Interpreter tcl;
    private final Supplier<String> shown;
    private final Consumer<String> show;
    private String name = "";
    private @Nullable TclRegistration watch;

    TextVariable(Interpreter tcl, Supplier<String> shown, Consumer<String> show) {
        this.tcl = tcl;
        this.shown = shown;
        this.show = show;
    }

    /** An empty name stands for none. If the variable exists, its value wins. */
    void follow(String newName) {
        if (watch != null) {
            watch.close();
            watch = null;
        }
        name = newName;
        if (!name.isEmpty()) {
            read();
            watch = tcl.watchVariable(name, this::read);
        }
    }

    private void read() {
        tcl.findVariable("::" + name).ifPresentOrElse(value -> show.accept(value.toString()), this::write);
    }

    void write() {
        if (!name.isEmpty()) {
            tcl.setVariable("::" + name, shown.get());
        }
    }
}
