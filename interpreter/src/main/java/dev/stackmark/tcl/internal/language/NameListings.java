package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The subcommands of {@code info} that list the names which match a pattern. */
final class NameListings {
    private NameListings() {}

    static void define(CommandSet commands) {
        commands.define("commands", "?pattern?", (interp, args) -> commands(interp, args, false));
        commands.define("procs", "?pattern?", (interp, args) -> commands(interp, args, true));
        commands.define("functions", "?pattern?", NameListings::functions);
        commands.define("globals", "?pattern?", NameListings::globals);
        commands.define(
                "locals", "?pattern?", (interp, args) -> matching(interp.frame().localNames(false), pattern(args)));
        commands.define("vars", "?pattern?", NameListings::variables);
    }

    private static String pattern(Value[] args) {
        return args.length == 2 ? args[1].toString() : "*";
    }

    private static Value commands(Interp interp, Value[] args, boolean onlyProcedures) {
        String pattern = pattern(args);
        // Libraries ask this before each call of a method.
        if (!Flags.TCL_NO_SHORTCUTS && !onlyProcedures && Names.isAbsolute(pattern)) {
            CommandEntry entry = interp.namespace().findCommand(args[1]);
            if (entry != null && Glob.isLiteral(entry.name())) {
                return ListValue.of(entry.nameValue());
            }
        }
        Namespace holder = interp.namespace().holderOf(pattern);
        if (holder == null) {
            return Value.empty();
        }
        boolean qualified = Names.isQualified(pattern);
        List<Namespace> searched = new ArrayList<>();
        searched.add(holder);
        if (!qualified && !onlyProcedures) {
            searched.addAll(holder.path());
            searched.add(interp.global());
        }
        Set<String> names = new LinkedHashSet<>();
        for (Namespace namespace : searched) {
            for (CommandEntry entry : namespace.commands().matching(Names.tail(pattern))) {
                if (!onlyProcedures || entry.origin().is(Procedure.class)) {
                    names.add(qualified ? entry.fullName() : entry.name());
                }
            }
        }
        return ListValue.ofStrings(names);
    }

    private static EvalOutcome functions(Interp interp, Value[] args) {
        Set<String> names = new LinkedHashSet<>();
        for (Namespace from : List.of(interp.global(), interp.namespace())) {
            Namespace functions = from.find("tcl::mathfunc");
            if (functions != null) {
                Collections.addAll(names, functions.commands().names());
            }
        }
        return matching(names, pattern(args));
    }

    private static EvalOutcome globals(Interp interp, Value[] args) {
        String pattern = pattern(args);
        int start = 0;
        while (Names.isAbsolute(pattern) && pattern.startsWith(":", start)) {
            start++;
        }
        List<String> names = new ArrayList<>();
        for (Variable variable : interp.global().variables().matching(pattern.substring(start))) {
            if (variable.isSet() || variable.isLink()) {
                names.add(variable.name());
            }
        }
        return ListValue.ofStrings(names);
    }

    private static EvalOutcome variables(Interp interp, Value[] args) {
        String pattern = pattern(args);
        boolean qualified = Names.isQualified(pattern);
        if (interp.frame().isProcedure() && !qualified) {
            return matching(interp.frame().localNames(true), pattern);
        }
        Namespace holder = interp.namespace().holderOf(pattern);
        if (holder == null) {
            return Value.empty();
        }
        Set<String> names = new LinkedHashSet<>();
        for (Namespace namespace : qualified ? List.of(holder) : List.of(holder, interp.global())) {
            for (Variable variable : namespace.variables().matching(Names.tail(pattern))) {
                if (variable.isVisible()) {
                    names.add(qualified ? namespace.qualify(variable.name()) : variable.name());
                }
            }
        }
        return ListValue.ofStrings(names);
    }

    private static Value matching(Collection<String> names, String pattern) {
        ListValue matches = ListValue.of();
        for (String name : names) {
            if (Glob.matches(pattern, name)) {
                matches = matches.plus(Value.of(name));
            }
        }
        return matches;
    }
}
