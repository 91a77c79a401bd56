package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;

/** A command written in Java that wants to know when it is deleted. */
final class JavaCommand implements Command, TclRegistration {
    private final Command behaviour;
    private final Runnable onDelete;
    private final CommandEntry entry;

    JavaCommand(Interp interp, String name, Command behaviour, Runnable onDelete) {
        this.behaviour = behaviour;
        this.onDelete = onDelete;
        entry = interp.global().createHolderOf(name).define(Names.tail(name), this);
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        return behaviour.invoke(interp, args);
    }

    @Override
    public void deleted() {
        try {
            onDelete.run();
        } catch (RuntimeException thrown) {
            // Only an exit gets past this.
            TclError.outcomeOf(thrown);
        }
    }

    @Override
    public void close() {
        if (!entry.isDeleted()) {
            entry.delete();
        }
    }
}
