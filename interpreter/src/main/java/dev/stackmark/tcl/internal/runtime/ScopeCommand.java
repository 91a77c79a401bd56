package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/**
 * A command that prepares, runs the body that is its last word, and then tidies up whatever the body's outcome. Compiled
 * code puts the body in line between the two steps.
 */
public abstract class ScopeCommand implements Command {
    private final String name;

    /** {@code name} is what {@code errorInfo} calls the command. */
    protected ScopeCommand(String name) {
        this.name = name;
    }

    /** Gives a value that {@link #close} will get. It must not look at the body. */
    public abstract EvalOutcome open(Interp interp, Value[] args);

    /** An error from here takes the place of the body's outcome. */
    public abstract EvalOutcome close(Interp interp, Value[] args, Value opened);

    @Override
    public final EvalOutcome invoke(Interp interp, Value[] args) {
        return EngineTask.thenValue(
                open(interp, args),
                opened -> EngineTask.then(interp.eval(args[args.length - 1]), outcome -> {
                    if (outcome instanceof TclException error) {
                        error.addContext("body of \"" + name + "\"");
                    }
                    return EngineTask.thenValue(close(interp, args, opened), closed -> outcome);
                }));
    }
}
