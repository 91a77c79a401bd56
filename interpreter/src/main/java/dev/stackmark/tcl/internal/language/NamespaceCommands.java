package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableName;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The subcommands of {@code namespace}, apart from imports and ensembles. */
final class NamespaceCommands {
    private static final int LONGEST_NAME_SHOWN = 200;
    private static final Choices WHICH_OPTIONS = new Choices("option", "-command", "-variable");

    private NamespaceCommands() {}

    static void define(CommandSet commands) {
        commands.define("children", "?name? ?pattern?", NamespaceCommands::children);
        commands.define("code", "arg", NamespaceCommands::code);
        commands.define("current", "", (interp, args) -> interp.namespace().nameValue());
        commands.define("delete", NamespaceCommands::delete);
        commands.define("ensemble", "subcommand ?arg ...?", EnsembleCommand::invoke);
        commands.define("eval", "name arg ?arg...?", NamespaceCommands::eval);
        commands.define(
                "exists", "name", (interp, args) -> Value.of(interp.namespace().find(args[1]) != null));
        commands.define("inscope", "name arg ?arg...?", NamespaceCommands::inscope);
        commands.define("parent", "?name?", NamespaceCommands::parent);
        commands.define("path", "?pathList?", NamespaceCommands::path);
        commands.define("qualifiers", "string", (interp, args) -> Value.of(Names.qualifiers(args[1].toString())));
        commands.define("tail", "string", (interp, args) -> Value.of(Names.tail(args[1].toString())));
        commands.define("unknown", "?script?", NamespaceCommands::unknown);
        commands.define("upvar", NamespaceCommands::upvar);
        commands.define("which", NamespaceCommands::which);
        ImportCommands.define(commands);
    }

    private static Namespace namedOrCurrent(Interp interp, Value[] args) {
        return args.length > 1 ? interp.namespace().require(args[1]) : interp.namespace();
    }

    private static EvalOutcome children(Interp interp, Value[] args) {
        Namespace parent = namedOrCurrent(interp, args);
        String pattern = args.length < 3
                ? "*"
                : Names.isAbsolute(args[2].toString()) ? args[2].toString() : parent.qualify(args[2].toString());
        ListValue names = ListValue.of();
        for (Namespace child : parent.children().values()) {
            if (Glob.matches(pattern, child.fullName())) {
                names = names.plus(child.nameValue());
            }
        }
        return names;
    }

    private static EvalOutcome code(Interp interp, Value[] args) {
        if (args[1].toString().startsWith("::namespace inscope ")) {
            return args[1];
        }
        return ListValue.of(
                Value.of("::namespace"), Value.of("inscope"), interp.namespace().nameValue(), args[1]);
    }

    private static EvalOutcome delete(Interp interp, Value[] args) {
        List<Namespace> doomed = new ArrayList<>();
        for (int i = 1; i < args.length; i++) {
            Namespace namespace = interp.namespace().find(args[i].toString());
            if (namespace == null) {
                throw new TclException(
                        "unknown namespace \"" + args[i] + "\" in namespace delete command",
                        "TCL",
                        "LOOKUP",
                        "NAMESPACE",
                        args[i].toString());
            }
            doomed.add(namespace);
        }
        for (Namespace namespace : doomed) {
            namespace.delete();
        }
        return Value.empty();
    }

    private static EvalOutcome eval(Interp interp, Value[] args) {
        if (args[1].isEmpty() && !interp.namespace().isGlobal()) {
            throw new TclException(
                    "can't create namespace \"\": only global namespace can have empty name",
                    "TCL",
                    "OPERATION",
                    "NAMESPACE",
                    "CREATEGLOBAL");
        }
        Namespace known = interp.namespace().find(args[1]);
        return evalIn(
                known != null ? known : interp.namespace().findOrCreate(args[1].toString()),
                args,
                EvalCommands.script(args, 2),
                "eval");
    }

    private static EvalOutcome inscope(Interp interp, Value[] args) {
        Value script = args.length == 3 ? args[2] : Lists.concat(new Value[] {args[2], ListValue.ofTail(args, 3)}, 0);
        return evalIn(interp.namespace().require(args[1]), args, script, "inscope");
    }

    private static EvalOutcome evalIn(Namespace namespace, Value[] args, Value script, String subcommand) {
        CallFrame frame = new CallFrame(namespace, RewrittenName.original(args));
        return EngineTask.then(namespace.interp.eval(script, frame), outcome -> {
            if (outcome instanceof TclException error) {
                error.addLineContext("in namespace " + subcommand + " \""
                        + Characters.ellipsize(namespace.fullName(), LONGEST_NAME_SHOWN) + "\" script");
            }
            frame.close();
            return outcome;
        });
    }

    private static EvalOutcome parent(Interp interp, Value[] args) {
        Namespace namespace = namedOrCurrent(interp, args);
        Namespace parent = namespace.parent();
        return parent == null || namespace.isDeleted() ? Value.empty() : parent.nameValue();
    }

    private static EvalOutcome path(Interp interp, Value[] args) {
        Namespace current = interp.namespace();
        if (args.length == 1) {
            ListValue names = ListValue.of();
            for (Namespace member : current.path()) {
                names = names.plus(member.nameValue());
            }
            return names;
        }
        List<Namespace> path = new ArrayList<>();
        for (Value name : args[1].toList()) {
            path.add(current.require(name));
        }
        current.setPath(path);
        return Value.empty();
    }

    private static EvalOutcome unknown(Interp interp, Value[] args) {
        if (args.length == 2) {
            interp.namespace().setUnknownHandler(args[1].toList());
            return args[1];
        }
        Value handler = interp.namespace().unknownHandler();
        return handler == null ? Value.empty() : handler;
    }

    private static EvalOutcome upvar(Interp interp, Value[] args) {
        if (args.length % 2 != 0) {
            throw Usage.error(args, 1, "ns ?otherVar myVar ...?");
        }
        Namespace namespace = interp.namespace().require(args[1]);
        for (int i = 2; i < args.length; i += 2) {
            interp.frame()
                    .link(
                            VariableName.of(args[i + 1]),
                            namespace.variable(VariableName.of(args[i])).create("access"));
        }
        return Value.empty();
    }

    private static EvalOutcome which(Interp interp, Value[] args) {
        String option = args.length == 3 ? WHICH_OPTIONS.find(args[1]) : args.length == 2 ? "-command" : null;
        if (option == null) {
            throw Usage.error(args, 1, "?-command? ?-variable? name");
        }
        String name = args[args.length - 1].toString();
        if (option.equals("-command")) {
            CommandEntry entry = interp.namespace().findCommand(name);
            return entry == null ? Value.empty() : Value.of(entry.fullName());
        }
        Variable variable = CallFrame.lookUp(interp.namespace(), name, false, true);
        Namespace holder = variable == null ? null : variable.namespace();
        return variable == null || holder == null ? Value.empty() : Value.of(holder.qualify(variable.name()));
    }
}
