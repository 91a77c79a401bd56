package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;

/** The behaviour of a Tcl command. */
@FunctionalInterface
public interface Command {
    /**
     * Carries out the command, or returns a {@link EngineTask} that will. An error is thrown as a {@link TclException}.
     *
     * @param args the words, the command's name first; the array must not be changed
     */
    EvalOutcome invoke(Interp interp, Value[] args);

    /** Called before the command is renamed, which it may refuse by throwing. */
    default void checkRename(Namespace holder, String name) {}

    /** Called once when the command is deleted or replaced. */
    default void deleted() {}
}
