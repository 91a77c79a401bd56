package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.events.BackgroundErrors;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/**
 * One call of a subcommand that acts on one interpreter, written either {@code interp NAME PATH ...} or {@code CHILD
 * NAME ...}.
 */
final class Operation {
    private static final String INVOKE_HIDDEN = "?-namespace ns? ?-global? ?--? cmd ?arg ..?";

    /** The arguments that follow the subcommand's name, and its path if it has one. */
    private record Form(int fewest, int most, String usage) {
        static Form of(Value name) {
            return switch (name.toString()) {
                case "bgerror" -> new Form(0, 1, "?cmdPrefix?");
                case "debug" -> new Form(0, 2, "?-frame ?bool??");
                case "eval" -> new Form(1, ListValue.MAX_SIZE, "arg ?arg ...?");
                case "expose" -> new Form(1, 2, "hiddenCmdName ?cmdName?");
                case "hide" -> new Form(1, 2, "cmdName ?hiddenCmdName?");
                case "invokehidden" -> new Form(1, ListValue.MAX_SIZE, INVOKE_HIDDEN);
                case "limit" -> new Form(1, ListValue.MAX_SIZE, "limitType ?-option value ...?");
                case "recursionlimit" -> new Form(0, 1, "?newlimit?");
                default -> new Form(0, 0, "");
            };
        }
    }

    private final Interp caller;
    private final Interp target;
    private final Value[] args;
    private final int first;

    private Operation(Interp caller, Interp target, Value[] args, int first) {
        this.caller = caller;
        this.target = target;
        this.args = args;
        this.first = first;
    }

    static Operation onChild(Interp caller, Interp child, Value[] args) {
        Form form = Form.of(args[1]);
        Usage.check(args, 2, form.fewest(), form.most(), form.usage());
        return new Operation(caller, child, args, 2);
    }

    static Operation onPath(Interp caller, Value[] args) {
        Form form = Form.of(args[1]);
        if (form.most() == 0 && !args[1].is("marktrusted")) {
            Usage.check(args, 2, 0, 1, "?path?");
        } else {
            Usage.check(args, 2, form.fewest() + 1, form.most() + 1, ("path " + form.usage()).trim());
        }
        return new Operation(caller, args.length == 2 ? caller : Lineage.resolve(caller, args[2]), args, 3);
    }

    EvalOutcome run() {
        String name = args[1].toString();
        if (!Flags.TCL_NO_CMDALIASES && name.equals("aliases")) {
            return Alias.tokens(target);
        }
        if (!Flags.TCL_NO_EVENTS && name.equals("bgerror")) {
            return backgroundErrors();
        }
        if (name.equals("recursionlimit")) {
            return recursionLimit();
        }
        if (Flags.TCL_NO_SLAVEINTERP || name.equals("issafe")) {
            return Value.of(Lineage.isSafe(target));
        }
        return switch (name) {
            case "children", "slaves" ->
                ListValue.ofStrings(Lineage.of(target).children.names());
            case "debug" -> debug();
            case "eval" -> eval();
            case "hidden" -> HiddenCommands.of(target).tokens();
            case "invokehidden" -> invokeHidden();
            case "limit" -> LimitCommand.invoke(caller, target, args, first);
            default -> changeTrust(name);
        };
    }

    private EvalOutcome eval() {
        Value script = args.length == first + 1 ? args[first] : Lists.concat(args, first);
        EvalOutcome work = target.eval(script);
        if (target.depth() == 0) {
            // An idle interpreter is at its top level, where a return ends.
            work = EngineTask.then(
                    work,
                    outcome -> outcome instanceof Completion completion && completion.level() > 0
                            ? target.settle(completion.leaveLevel())
                            : outcome);
        }
        return new Crossing(EngineTask.Kind.CALLBACK, caller, target, work);
    }

    private EvalOutcome invokeHidden() {
        Choices switches = new Choices("option", "-global", "-namespace", "--");
        String namespace = null;
        int at = first;
        while (at < args.length && args[at].toString().startsWith("-")) {
            String option = switches.match(args[at++]);
            if (option.equals("--")) {
                break;
            }
            namespace = option.equals("-global") || at == args.length ? "::" : args[at++].toString();
        }
        if (at == args.length) {
            throw Usage.error(args, 2, (first == 2 ? "" : "path ") + INVOKE_HIDDEN);
        }
        Lineage.requireTrusted(caller, "not allowed to invoke hidden commands from safe interpreter");
        Value[] words = ListValue.slice(args, at, args.length);
        HiddenCommands hidden = HiddenCommands.of(target);
        Namespace scope = namespace == null ? null : target.global().findOrCreate(namespace);
        EvalOutcome work;
        if (scope == null || scope.isGlobal()) {
            work = hidden.invoke(scope == null ? target.frame() : target.globalFrame(), words);
        } else {
            CallFrame frame = new CallFrame(scope, words);
            work = EngineTask.then(hidden.invoke(frame, words), outcome -> {
                frame.close();
                return outcome;
            });
        }
        return new Crossing(EngineTask.Kind.CALLBACK, caller, target, work);
    }

    /** {@code hide}, {@code expose} or {@code marktrusted}. */
    private Value changeTrust(String name) {
        boolean marking = name.equals("marktrusted");
        Lineage.requireTrusted(
                caller,
                "permission denied: safe interpreter cannot " + (marking ? "mark trusted" : name + " commands"));
        String last = args[args.length - 1].toString();
        if (marking) {
            Lineage.of(target).safe = false;
            return Value.empty();
        }
        HiddenCommands hidden = HiddenCommands.of(target);
        String command = args[first].toString();
        return name.equals("hide") ? hidden.hide(command, last) : hidden.expose(command, last);
    }

    private Value debug() {
        Lineage lineage = Lineage.of(target);
        if (args.length == first) {
            return ListValue.of(Value.of("-frame"), Value.of(lineage.debugFrame));
        }
        new Choices("debug option", "-frame").match(args[first]);
        lineage.debugFrame |= args.length > first + 1 && args[first + 1].toBoolean();
        return Value.of(lineage.debugFrame);
    }

    private Value recursionLimit() {
        if (args.length > first) {
            Lineage.requireTrusted(caller, "permission denied: safe interpreters cannot change recursion limit");
            int limit = args[first].toInt();
            if (limit <= 0) {
                throw Lineage.refusal("recursion limit must be > 0", "BADLIMIT");
            }
            target.setRecursionLimit(limit);
            if (target == caller && target.depth() >= limit) {
                throw new TclException("falling back due to new recursion limit", "TCL", "RECURSION");
            }
        }
        return Value.of(target.recursionLimit());
    }

    private Value backgroundErrors() {
        BackgroundErrors errors = BackgroundErrors.of(target);
        if (args.length > first) {
            errors.setHandler(commandPrefix(args[first]));
        }
        return errors.handler();
    }

    private static ListValue commandPrefix(Value word) {
        try {
            if (word.toList().size() > 0) {
                return word.toList();
            }
        } catch (TclException notAList) {
            // Gets the same complaint as an empty list.
        }
        throw Lineage.refusal("cmdPrefix must be list of length >= 1", "BGERRORFORMAT");
    }
}
