package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.compile.Control;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The control structures, and the commands that leave them. */
final class FlowCommands {
    private FlowCommands() {}

    static void define(CommandSet commands) {
        commands.define("if", Control.IF);
        commands.define("while", Control.WHILE);
        commands.define("for", Control.FOR);
        commands.define("foreach", Control.FOREACH);
        commands.define("lmap", Control.LMAP);
        commands.define("switch", Control.SWITCH);
        commands.define("catch", Control.CATCH);
        commands.define("try", Control.TRY);
        commands.define("break", "", (interp, args) -> Completion.ofCode(Completion.BREAK));
        commands.define("continue", "", (interp, args) -> Completion.ofCode(Completion.CONTINUE));
        commands.define("return", FlowCommands::returning);
        commands.define("error", "message ?errorInfo? ?errorCode?", FlowCommands::error);
        commands.define("throw", "type message", FlowCommands::throwing);
    }

    private static EvalOutcome returning(Interp interp, Value[] args) {
        boolean hasResult = args.length % 2 == 0;
        Value result = hasResult ? args[args.length - 1] : Value.empty();
        return interp.settle(Completion.of(result, ListValue.slice(args, 1, args.length - (hasResult ? 1 : 0))));
    }

    private static EvalOutcome error(Interp interp, Value[] args) {
        if (args.length == 2) {
            return new TclException(args[1], Value.of("NONE"));
        }
        DictValue options = DictValue.of().with("-errorinfo", args[2]);
        return TclException.of(args[1], args.length == 4 ? options.with("-errorcode", args[3]) : options)
                .atLine(interp.lastErrorLine());
    }

    private static EvalOutcome throwing(Interp interp, Value[] args) {
        if (args[1].toList().size() == 0) {
            throw new TclException("type must be non-empty list", "TCL", "OPERATION", "THROW", "BADEXCEPTION");
        }
        return TclException.of(args[2], DictValue.of().with("-errorcode", args[1]));
    }
}
