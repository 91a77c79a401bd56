package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A command that {@code namespace import} made. */
public final class Import implements Command {
    CommandEntry target;
    private @Nullable CommandEntry self;

    private Import(CommandEntry target) {
        this.target = target;
    }

    public static void create(Namespace into, CommandEntry target) {
        Import command = new Import(target);
        command.self = into.define(target.name(), command);
        target.importers = target.importers.isEmpty() ? new ArrayList<>(2) : target.importers;
        target.importers.add(command.self);
    }

    /** The command that was imported, which may be an import itself. */
    public CommandEntry target() {
        return target;
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        return target.origin().commandFor(args).invoke(interp, args);
    }

    @Override
    public void deleted() {
        if (!target.importers.isEmpty()) {
            target.importers.remove(self);
        }
    }
}
