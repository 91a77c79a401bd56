package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.runtime.Assignments;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Defines {@code regexp} and {@code regsub}. */
public final class RegexpCommands {
    private static final Choices REGEXP_SWITCHES = new Choices(
            "option",
            "-all -about -indices -inline -expanded -line -linestop -lineanchor -nocase -start --".split(" ", -1));
    private static final Choices REGSUB_SWITCHES =
            new Choices("option", "-all -nocase -expanded -line -linestop -lineanchor -start --".split(" ", -1));

    private RegexpCommands() {}

    public static void define(CommandSet commands) {
        commands.define("regexp", RegexpCommands::regexp);
        commands.define("regsub", RegexpCommands::regsub);
    }

    private static EvalOutcome regexp(Interp interp, Value[] args) {
        Switches switches = new Switches(args, REGEXP_SWITCHES);
        int variables = args.length - switches.end - 2;
        if (variables < (switches.about ? -1 : 0)) {
            throw Usage.error(args, 1, "?-option ...? exp string ?matchVar? ?subMatchVar ...?");
        }
        if (switches.inline && variables != 0) {
            throw new TclException(
                    "regexp match variables not allowed when using -inline",
                    "TCL",
                    "OPERATION",
                    "REGEXP",
                    "MIX_VAR_INLINE");
        }
        Regex regex = Patterns.of(interp).compile(args[switches.end], switches.options);
        if (switches.about) {
            return new About(regex).describe();
        }
        if (switches.all) {
            // All of it will be read, which is quicker in a plain string.
            args[switches.end + 1].spellOut();
        }
        MatchSubject subject = new MatchSubject(args[switches.end + 1]);
        subject.startAt(switches.offsetIn(subject.length));
        if (switches.inline) {
            return inline(regex, subject, switches);
        }
        if (variables == 0 && !switches.all) {
            return Value.of(regex.occursIn(subject));
        }
        int count = 0;
        int[] last = null;
        for (int[] spans = regex.find(subject, variables - 1); spans != null; count++) {
            last = spans;
            spans = switches.all ? next(regex, subject, spans, variables - 1) : null;
        }
        if (last == null) {
            return Value.of(0);
        }
        Value[] values = new Value[variables];
        for (int group = 0; group < variables; group++) {
            values[group] = capture(subject, last, group, switches);
        }
        return new Assignments(interp, args, switches.end + 2, values, false, Value.of(count)).run();
    }

    private static Value inline(Regex regex, MatchSubject subject, Switches switches) {
        List<Value> captures = new ArrayList<>();
        int[] spans = regex.find(subject, regex.groups);
        while (spans != null) {
            for (int group = 0; group <= regex.groups; group++) {
                captures.add(capture(subject, spans, group, switches));
            }
            spans = switches.all ? next(regex, subject, spans, regex.groups) : null;
        }
        return ListValue.of(captures);
    }

    private static int @Nullable [] next(Regex regex, MatchSubject subject, int[] previous, int wanted) {
        int offset = previous[1] == previous[0] ? previous[1] + 1 : previous[1];
        if (offset >= subject.length) {
            return null;
        }
        subject.startAt(offset);
        return regex.find(subject, wanted);
    }

    private static Value capture(MatchSubject subject, int[] spans, int group, Switches switches) {
        if (2 * group >= spans.length || spans[2 * group] < 0) {
            return switches.indices ? ListValue.of(Value.of(-1), Value.of(-1)) : Value.empty();
        }
        if (!switches.indices) {
            return Value.of(subject.text.subSequence(spans[2 * group], spans[2 * group + 1]));
        }
        long beyondEnd = Math.max(0, switches.offsetIn(subject.length) - subject.length);
        return ListValue.of(Value.of(spans[2 * group] + beyondEnd), Value.of(spans[2 * group + 1] + beyondEnd - 1));
    }

    private static EvalOutcome regsub(Interp interp, Value[] args) {
        Switches switches = new Switches(args, REGSUB_SWITCHES);
        int first = switches.end;
        if (args.length - first < 3 || args.length - first > 4) {
            throw Usage.error(args, 1, "?-option ...? exp string subSpec ?varName?");
        }
        Regex regex = Patterns.of(interp).compile(args[first], switches.options);
        Substitution substitution = new Substitution(regex, args[first + 1], args[first + 2].toString());
        Value result = substitution.apply(switches, args[first].isEmpty());
        if (args.length - first == 3) {
            return result;
        }
        return new Assignments(interp, args, first + 3, new Value[] {result}, false, Value.of(substitution.count))
                .run();
    }
}
