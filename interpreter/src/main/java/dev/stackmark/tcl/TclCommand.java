package dev.stackmark.tcl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Tcl command written in Java. */
@FunctionalInterface
public interface TclCommand {
    /** Gives the command's result, or throws a {@link TclError}. The arguments leave out the command's name. */
    @Nullable
    Object invoke(Interpreter interpreter, List<TclValue> arguments);
}
