package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.parse.Literal;
import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Coroutine;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The subcommands of {@code info} that look at procedures, the call stack and the interpreter. */
final class InfoCommands {
    private InfoCommands() {}

    static void define(CommandSet commands) {
        commands.define(
                "args",
                "procname",
                (interp, args) ->
                        ListValue.ofStrings(body(interp, args[1]).parameters().names()));
        commands.define(
                "body", "procname", (interp, args) -> body(interp, args[1]).script());
        commands.define("cmdcount", "", (interp, args) -> Value.of(interp.commandCount()));
        commands.define("complete", "command", (interp, args) -> Value.of(Parser.isComplete(args[1].toString())));
        commands.define("coroutine", "", InfoCommands::coroutine);
        commands.define("default", "procname arg varname", InfoCommands::defaultValue);
        commands.define("errorstack", "?interp?", (interp, args) -> interp.lastErrorStack());
        commands.define(
                "exists", "varName", (interp, args) -> interp.variable(args[1]).exists());
        commands.define("frame", "?number?", FrameInfo::invoke);
        commands.define("level", "?number?", InfoCommands::level);
        commands.define(
                "patchlevel",
                "",
                (interp, args) -> interp.globalVariable("tcl_patchLevel").read());
        commands.define("script", "?filename?", InfoCommands::script);
        commands.define(
                "tclversion",
                "",
                (interp, args) -> interp.globalVariable("tcl_version").read());
        NameListings.define(commands);
    }

    static void defineUnsupported(CommandSet commands) {
        commands.define("representation", "value", InfoCommands::representation);
    }

    private static EvalOutcome representation(Interp interp, Value[] args) {
        Value value = args[1];
        Object form = value instanceof NumberValue || value instanceof ListValue || value instanceof DictValue
                ? value
                : value.cache();
        String type = form instanceof ListValue
                ? "list"
                : form instanceof DictValue
                        ? "dict"
                        : form instanceof DoubleValue ? "double" : form instanceof NumberValue ? "int" : "pure string";
        boolean spelt = value.hasString() || value instanceof Literal;
        return Value.of("value is a " + type + " with "
                + (spelt
                        ? "string representation \"" + Characters.ellipsize(value.toString(), 16) + "\""
                        : "no string representation"));
    }

    private static Body body(Interp interp, Value name) {
        CommandEntry entry = interp.namespace().findCommand(name);
        if (entry == null || !entry.origin().is(Procedure.class)) {
            throw new TclException("\"" + name + "\" isn't a procedure", "TCL", "LOOKUP", "PROCEDURE", name.toString());
        }
        return ((Procedure) entry.origin().command()).body();
    }

    private static EvalOutcome coroutine(Interp interp, Value[] args) {
        Coroutine running = interp.coroutine();
        return running == null ? Value.empty() : Value.of(running.name());
    }

    private static EvalOutcome defaultValue(Interp interp, Value[] args) {
        Parameters parameters = body(interp, args[1]).parameters();
        int index = parameters.names().indexOf(args[2].toString());
        if (index < 0) {
            throw new TclException(
                    "procedure \"" + args[1] + "\" doesn't have an argument \"" + args[2] + "\"",
                    "TCL",
                    "LOOKUP",
                    "ARGUMENT",
                    args[2].toString());
        }
        Value value = parameters.defaultOf(index);
        EvalOutcome written = interp.variable(args[3]).write(value == null ? Value.empty() : value);
        return EngineTask.thenValue(written, ignored -> Value.of(value != null));
    }

    private static EvalOutcome level(Interp interp, Value[] args) {
        CallFrame current = interp.frame();
        if (args.length == 1) {
            return Value.of(current.level());
        }
        int number = args[1].toInt();
        int level = number > 0 ? number : current.level() + number;
        CallFrame frame = level > 0 ? current.atLevel(level) : null;
        if (frame == null) {
            throw new TclException("bad level \"" + args[1] + "\"", "TCL", "LOOKUP", "STACK_LEVEL", args[1].toString());
        }
        return frame.words();
    }

    private static EvalOutcome script(Interp interp, Value[] args) {
        if (args.length == 2) {
            interp.setScriptFile(args[1]);
        }
        return interp.scriptFile();
    }
}
