package dev.stackmark.tcl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Tcl command written in Java. */
@FunctionalInterface
public interface TclCommand {
    /**
     * Carries out the command.
     *
     * <p>To fail, throw a {@link TclError}. Any other runtime exception also becomes a Tcl error, with the error code
     * {@code JAVA className message}; if no script catches it, it is the cause of the {@code TclError} that Java gets.
     *
     * @param arguments the words after the command's name
     * @return the result, which {@link TclValue#of} converts, or a {@link TclTask} that will give it
     */
    @Nullable
    Object invoke(Interpreter interpreter, List<TclValue> arguments);
}
