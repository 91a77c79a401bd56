package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.CommandTrace;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.runtime.VariableTrace;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code trace}. */
final class TraceCommand {
    private static final Choices ACTIONS =
            new Choices("option", "add", "info", "remove", "variable", "vdelete", "vinfo");
    private static final Choices SUBJECTS = new Choices("option", "execution", "command", "variable");

    /** The operations on each kind of subject, in the order that {@code trace info} lists them, and their bits. */
    private record Operations(List<String> names, int firstBit) {
        static final Operations VARIABLE =
                new Operations(List.of("array", "read", "write", "unset"), VariableTrace.ARRAY);
        static final Operations COMMAND = new Operations(List.of("rename", "delete"), CommandTrace.RENAME);
        static final Operations EXECUTION =
                new Operations(List.of("enter", "leave", "enterstep", "leavestep"), CommandTrace.ENTER);

        int parse(Value list) {
            if (list.toList().size() == 0) {
                throw new TclException(
                        "bad operation list \"\": must be one or more of "
                                + Choices.enumerate(Arrays.asList(offered()), false),
                        "TCL",
                        "OPERATION",
                        "TRACE",
                        "NOOPS");
            }
            int bits = 0;
            for (Value word : list.toList()) {
                String name = names.contains(word.toString())
                        ? word.toString()
                        : new Choices("operation", offered()).matchExactly(word);
                bits |= firstBit << names.indexOf(name);
            }
            return bits;
        }

        /** In the order that errors list them. */
        private String[] offered() {
            String[] offered = names.toArray(new String[0]);
            if (firstBit != CommandTrace.ENTER) {
                Arrays.sort(offered);
            }
            return offered;
        }

        ListValue spell(int bits) {
            ListValue words = ListValue.of();
            for (int i = 0; i < names.size(); i++) {
                if ((bits & (firstBit << i)) != 0) {
                    words = words.plus(Value.of(names.get(i)));
                }
            }
            return words;
        }
    }

    /** With {@code letters}, operations go by their initials, as in the obsolete {@code trace variable}. */
    private static final class ScriptTrace extends VariableTrace {
        final Value script;
        final boolean letters;

        ScriptTrace(int operations, Value script, boolean letters) {
            super(operations);
            this.script = script;
            this.letters = letters;
        }

        @Override
        protected EvalOutcome fire(Interp interp, String name, @Nullable String index, int operation) {
            String word = letters ? nameOf(operation).substring(0, 1) : nameOf(operation);
            return script.isEmpty()
                    ? script
                    : interp.evalPrefix(
                            script,
                            interp.frame(),
                            Value.of(name),
                            Value.of(index == null ? "" : index),
                            Value.of(word));
        }
    }

    private TraceCommand() {}

    static void define(CommandSet commands) {
        commands.define("trace", "option ?arg ...?", TraceCommand::invoke);
    }

    private static EvalOutcome invoke(Interp interp, Value[] args) {
        String action = ACTIONS.match(args[1]);
        Value[] spelt = RewrittenName.speltOut(args, 1, action);
        if (action.startsWith("v")) {
            return obsolete(interp, spelt);
        }
        boolean info = action.equals("info");
        Usage.check(spelt, 2, 1, Integer.MAX_VALUE, info ? "type name" : "type ?arg ...?");
        String subject = SUBJECTS.match(args[2]);
        spelt = RewrittenName.speltOut(spelt, 2, subject);
        Usage.check(spelt, 3, info ? 1 : 3, info ? 1 : 3, info ? "name" : "name opList command");
        if (!subject.equals("variable")) {
            return onCommand(interp, spelt, subject.equals("command") ? Operations.COMMAND : Operations.EXECUTION);
        }
        VariableRef variable = interp.variable(args[3]);
        return info
                ? list(variable, false)
                : change(
                        variable,
                        action.equals("add"),
                        new ScriptTrace(Operations.VARIABLE.parse(args[4]), args[5], false));
    }

    private static Value obsolete(Interp interp, Value[] args) {
        if (args[1].is("vinfo")) {
            Usage.check(args, 2, 1, 1, "name");
            return list(interp.variable(args[2]), true);
        }
        Usage.check(args, 2, 3, 3, "name ops command");
        int bits = 0;
        for (char letter : (args[3].isEmpty() ? " " : args[3].toString()).toCharArray()) {
            int position = "arwu".indexOf(letter);
            if (position < 0) {
                throw new TclException(
                        "bad operations \"" + args[3] + "\": should be one or more of rwua",
                        "TCL",
                        "OPERATION",
                        "TRACE",
                        "BADOPS");
            }
            bits |= 1 << position;
        }
        return change(interp.variable(args[2]), args[1].is("variable"), new ScriptTrace(bits, args[4], true));
    }

    private static Value change(VariableRef variable, boolean add, ScriptTrace wanted) {
        if (add) {
            variable.addTrace(wanted);
            return Value.empty();
        }
        for (VariableTrace trace : variable.traces()) {
            if (trace instanceof ScriptTrace given
                    && given.operations() == wanted.operations()
                    && given.script.equals(wanted.script)) {
                variable.removeTrace(trace);
                break;
            }
        }
        return Value.empty();
    }

    private static Value list(VariableRef variable, boolean letters) {
        ListValue listed = ListValue.of();
        for (VariableTrace trace : variable.traces()) {
            if (trace instanceof ScriptTrace given) {
                listed = listed.plus(ListValue.of(
                        letters ? initials(given.operations()) : Operations.VARIABLE.spell(given.operations()),
                        given.script));
            }
        }
        return listed;
    }

    private static Value initials(int bits) {
        StringBuilder initials = new StringBuilder();
        for (char letter : "rwua".toCharArray()) {
            if ((bits & (1 << "arwu".indexOf(letter))) != 0) {
                initials.append(letter);
            }
        }
        return Value.of(initials.toString());
    }

    private static Value onCommand(Interp interp, Value[] args, Operations operations) {
        int bits = args[1].is("info") ? 0 : operations.parse(args[4]);
        CommandEntry entry = interp.namespace().findCommand(args[3]);
        if (entry == null) {
            throw new TclException(
                    "unknown command \"" + args[3] + "\"", "TCL", "LOOKUP", "COMMAND", args[3].toString());
        }
        if (args[1].is("add")) {
            entry.addTrace(new CommandTrace(bits, args[5]));
            return Value.empty();
        }
        ListValue listed = ListValue.of();
        for (CommandTrace trace : entry.traces()) {
            ListValue words = operations.spell(trace.operations());
            if (bits == 0 && words.size() > 0) {
                listed = listed.plus(ListValue.of(words, trace.script()));
            } else if (bits == trace.operations() && trace.script().equals(args[5])) {
                entry.removeTrace(trace);
                break;
            }
        }
        return listed;
    }
}
