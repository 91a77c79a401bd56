package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The commands that make, call and rename procedures. */
final class ProcedureCommands {
    private ProcedureCommands() {}

    static void define(CommandSet commands) {
        commands.define("proc", "name args body", ProcedureCommands::proc);
        commands.define("apply", "lambdaExpr ?arg ...?", Lambda::apply);
        commands.define("tailcall", ProcedureCommands::tailcall);
        commands.define("rename", "oldName newName", ProcedureCommands::rename);
    }

    private static EvalOutcome proc(Interp interp, Value[] args) {
        String name = args[1].toString();
        Namespace holder = interp.namespace().holderOf(name);
        if (holder == null) {
            throw new TclException(
                    "can't create procedure \"" + name + "\": unknown namespace", "TCL", "VALUE", "COMMAND");
        }
        try {
            Procedure.define(holder, Names.tail(name), new Body(args[2], args[3]));
        } catch (TclException error) {
            throw error.addContext("creating proc \"" + Names.tail(name) + "\"");
        }
        return Value.empty();
    }

    private static EvalOutcome tailcall(Interp interp, Value[] args) {
        CallFrame frame = interp.frame();
        if (!frame.isProcedure()) {
            throw new TclException(
                    "tailcall can only be called from a proc, lambda or method", "TCL", "TAILCALL", "ILLEGAL");
        }
        Value[] words = ListValue.slice(args, 1, args.length);
        frame.setTailcall(words.length == 0 ? null : caller -> callFrom(frame.namespace, caller, words));
        return Completion.returning(Value.empty());
    }

    private static EvalOutcome callFrom(Namespace lookup, CallFrame caller, Value[] words) {
        if (lookup.isDeleted()) {
            return new TclException(
                    "namespace \"" + lookup.fullName() + "\" not found",
                    "TCL",
                    "LOOKUP",
                    "NAMESPACE",
                    lookup.fullName());
        }
        return new Invocation(EngineTask.Kind.CALL, caller, words)
                .resolvedIn(lookup)
                .asTailCall();
    }

    private static EvalOutcome rename(Interp interp, Value[] args) {
        String name = args[2].toString();
        CommandEntry entry = interp.namespace().findCommand(args[1].toString());
        if (entry == null) {
            String verb = name.isEmpty() ? "delete" : "rename";
            throw new TclException(
                    "can't " + verb + " \"" + args[1] + "\": command doesn't exist",
                    "TCL",
                    "LOOKUP",
                    "COMMAND",
                    args[1].toString());
        }
        if (name.isEmpty()) {
            return entry.deletion();
        }
        Namespace holder = interp.namespace().createHolderOf(name);
        if (holder.commands().get(Names.tail(name)) != null) {
            throw new TclException(
                    "can't rename to \"" + name + "\": command already exists",
                    "TCL",
                    "OPERATION",
                    "RENAME",
                    "TARGET_EXISTS");
        }
        return entry.rename(holder, Names.tail(name));
    }
}
