package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;

/** The command by which a parent knows its child. Deleting either deletes the other. */
final class ChildCommand implements Command {
    private static final Choices OPTIONS = InterpCommand.options(
            "alias aliases bgerror debug eval expose hide hidden issafe invokehidden limit marktrusted recursionlimit");

    private final Lineage child;

    ChildCommand(Lineage child) {
        this.child = child;
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] given) {
        Value[] args = InterpCommand.spellOut(OPTIONS, given);
        if (!Flags.TCL_NO_CMDALIASES && args[1].is("alias")) {
            return AliasCommands.aliasOfChild(interp, child.interp, args);
        }
        return Operation.onChild(interp, child.interp, args).run();
    }

    @Override
    public void deleted() {
        if (child.command != null) {
            child.command = null;
            child.delete();
        }
    }
}
