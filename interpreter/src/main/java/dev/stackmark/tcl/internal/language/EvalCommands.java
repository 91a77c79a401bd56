package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.compile.Compiler;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.parse.Substitutions;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The commands that evaluate their arguments. */
final class EvalCommands {
    private static final Choices SUBST_OPTIONS = new Choices("option", "-nobackslashes", "-nocommands", "-novariables");

    private EvalCommands() {}

    static void define(CommandSet commands) {
        commands.define(
                "eval",
                "arg ?arg ...?",
                (interp, args) -> interp.eval(script(args, 1)).describedAs("\"eval\" body"));
        commands.define("uplevel", "?level? command ?arg ...?", EvalCommands::uplevel);
        commands.define("expr", "arg ?arg ...?", (interp, args) -> interp.expr(script(args, 1)));
        commands.define("subst", EvalCommands::subst);

        commands.define("case", EvalCommands::choose);
    }

    /** The script that {@code args[from..]} make up. A single one is kept as it is, along with its compiled code. */
    static Value script(Value[] args, int from) {
        return args.length == from + 1 ? args[from] : Lists.concat(args, from);
    }

    private static EvalOutcome uplevel(Interp interp, Value[] args) {
        CallFrame named = Levels.find(interp, args[1]);
        if (named != null && args.length == 2) {
            throw Usage.error(args, 1, "?level? command ?arg ...?");
        }
        CallFrame frame = named == null ? Levels.caller(interp) : named;
        return interp.eval(script(args, named == null ? 1 : 2), frame).describedAs("\"uplevel\" body");
    }

    private static EvalOutcome subst(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "?-nobackslashes? ?-nocommands? ?-novariables? string");
        boolean[] off = new boolean[3];
        for (int i = 1; i < args.length - 1; i++) {
            off[SUBST_OPTIONS.indexOf(args[i])] = true;
        }
        if (!Flags.TCL_NO_SHORTCUTS && hasNothingToSubstitute(args[args.length - 1].toString(), off)) {
            return args[args.length - 1];
        }
        return Compiler.substitution(
                args[args.length - 1], new Substitutions(!off[0], !off[1], !off[2]), interp.frame());
    }

    /** Parsers call {@code subst} on every token, for the sake of the few that have a backslash. */
    private static boolean hasNothingToSubstitute(String text, boolean[] off) {
        return (off[0] || text.indexOf('\\') < 0)
                && (off[1] || text.indexOf('[') < 0)
                && (off[2] || text.indexOf('$') < 0);
    }

    /** {@code case}, the obsolete forerunner of {@code switch}. */
    private static EvalOutcome choose(Interp interp, Value[] args) {
        Usage.check(args, 1, 2, Integer.MAX_VALUE, "string ?in? ?pattern body ...? ?default body?");
        int first = args[2].is("in") ? 3 : 2;
        ListValue arms = args.length == first + 1 ? args[first].toList() : ListValue.ofTail(args, first);
        int fallback = -1;
        for (int i = 0; i < arms.size(); i += 2) {
            if (i + 1 == arms.size()) {
                throw new TclException("extra case pattern with no body");
            }
            for (Value pattern : arms.get(i).toList()) {
                if (Glob.matches(pattern.toString(), args[1].toString())) {
                    return arm(interp, arms, i);
                }
            }
            fallback = arms.get(i).is("default") ? i : fallback;
        }
        return fallback < 0 ? Value.empty() : arm(interp, arms, fallback);
    }

    private static EvalOutcome arm(Interp interp, ListValue arms, int at) {
        return interp.eval(arms.get(at + 1))
                .describedAs("\"" + Characters.ellipsize(arms.get(at).toString(), 50) + "\" arm");
    }
}
