package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Coroutine;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The commands that start and suspend coroutines. */
final class CoroutineCommands {
    private CoroutineCommands() {}

    static void define(CommandSet commands) {
        commands.define("coroutine", "name cmd ?arg ...?", CoroutineCommands::coroutine);
        commands.define(
                "yield",
                "?returnValue?",
                (interp, args) -> running(interp, "yield").yieldValue(args.length == 2 ? args[1] : Value.empty()));
        commands.define("yieldto", "command ?arg ...?", CoroutineCommands::yieldTo);
    }

    static void defineUnsupported(CommandSet commands) {
        commands.define("corotype", "coroName", CoroutineCommands::type);
        commands.define("inject", "coroName cmd ?arg1 arg2 ...?", CoroutineCommands::inject);
    }

    private static EvalOutcome coroutine(Interp interp, Value[] args) {
        String name = args[1].toString();
        Namespace holder = interp.namespace().holderOf(name);
        if (holder == null) {
            throw new TclException(
                    "can't create procedure \"" + name + "\": unknown namespace", "TCL", "LOOKUP", "NAMESPACE");
        }
        return Coroutine.start(holder, Names.tail(name), ListValue.slice(args, 2, args.length));
    }

    private static EvalOutcome yieldTo(Interp interp, Value[] args) {
        Coroutine coroutine = running(interp, "yieldto");
        if (interp.namespace().isDeleted()) {
            throw new TclException("yieldto called in deleted namespace", "TCL", "COROUTINE", "YIELDTO_IN_DELETED");
        }
        return coroutine.yieldTo(ListValue.slice(args, 1, args.length));
    }

    private static Coroutine running(Interp interp, String command) {
        Coroutine coroutine = interp.coroutine();
        if (coroutine == null) {
            throw new TclException(command + " can only be called in a coroutine", "TCL", "COROUTINE", "ILLEGAL_YIELD");
        }
        if (!Flags.TCL_NRE) {
            throw new TclException(
                    "cannot yield: this interpreter was built without TCL_NRE", "TCL", "COROUTINE", "CANT_YIELD");
        }
        return coroutine;
    }

    private static EvalOutcome type(Interp interp, Value[] args) {
        Coroutine coroutine = named(interp, args[1], "can only get coroutine type of a coroutine");
        return Value.of(!coroutine.isSuspended() ? "active" : coroutine.takesList() ? "yieldto" : "yield");
    }

    private static EvalOutcome inject(Interp interp, Value[] args) {
        Coroutine coroutine = named(interp, args[1], "can only inject a command into a coroutine");
        if (!coroutine.isSuspended()) {
            throw new TclException(
                    "can only inject a command into a suspended coroutine", "TCL", "COROUTINE", "ACTIVE");
        }
        coroutine.inject(ListValue.slice(args, 2, args.length));
        return Value.empty();
    }

    private static Coroutine named(Interp interp, Value name, String complaint) {
        CommandEntry entry = interp.namespace().findCommand(name);
        if (entry == null || !entry.is(Coroutine.class)) {
            throw new TclException(complaint, "TCL", "LOOKUP", "COROUTINE", name.toString());
        }
        return (Coroutine) entry.command();
    }
}
