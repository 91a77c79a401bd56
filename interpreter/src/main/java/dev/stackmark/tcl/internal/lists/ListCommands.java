package dev.stackmark.tcl.internal.lists;

import dev.stackmark.tcl.internal.runtime.Assignments;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.VariableCommand;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The list commands. */
public final class ListCommands {
    private static final String WHITE_SPACE = " \n\t\r";

    private static final VariableCommand LSET = new VariableCommand(null) {
        @Override
        public Value apply(Value old, Value[] args) {
            Value[] path = args.length == 4 ? Lists.path(args[2]) : ListValue.slice(args, 2, args.length - 1);
            return Lists.set(old, path, args[args.length - 1]);
        }
    };

    private ListCommands() {}

    public static void define(CommandSet commands) {
        commands.define("list", (interp, args) -> ListValue.ofTail(args, 1));
        commands.define("concat", (interp, args) -> Lists.concat(args, 1));
        commands.define(
                "llength", "list", (interp, args) -> Value.of(args[1].toList().size()));
        commands.define("lindex", "list ?index ...?", ListCommands::lindex);
        commands.define("lrange", "list first last", ListCommands::lrange);
        commands.define("linsert", "list index ?element ...?", ListCommands::linsert);
        commands.define("lreplace", "list first last ?element ...?", ListCommands::lreplace);
        commands.define("lset", "listVar ?index? ?index ...? value", LSET);
        commands.define("lassign", "list ?varName ...?", ListCommands::lassign);
        commands.define("lrepeat", "count ?value ...?", ListCommands::lrepeat);
        commands.define("lreverse", "list", ListCommands::lreverse);
        commands.define(
                "lsearch", "?-option value ...? list pattern", (interp, args) -> new Search(interp, args).run());
        commands.define("lsort", "?-option value ...? list", (interp, args) -> new Sort(args).run(interp));
        commands.define("join", "list ?joinString?", ListCommands::join);
        commands.define("split", "string ?splitChars?", ListCommands::split);
    }

    private static EvalOutcome lindex(Interp interp, Value[] args) {
        return args.length == 3 ? Lists.index(args[1], Lists.path(args[2]), 0) : Lists.index(args[1], args, 2);
    }

    private static EvalOutcome lrange(Interp interp, Value[] args) {
        ListValue list = args[1].toList();
        int end = list.size() - 1;
        int first = Math.max(0, Index.resolve(args[2], end));
        int last = Math.min(end, Index.resolve(args[3], end));
        return first > last ? ListValue.of() : list.range(first, last + 1);
    }

    private static EvalOutcome linsert(Interp interp, Value[] args) {
        ListValue list = args[1].toList();
        int at = Math.max(0, Math.min(list.size(), Index.resolve(args[2], list.size())));
        return list.splice(at, at, args, 3);
    }

    private static EvalOutcome lreplace(Interp interp, Value[] args) {
        ListValue list = args[1].toList();
        int end = list.size() - 1;
        int first = Math.max(0, Math.min(list.size(), Index.resolve(args[2], end)));
        int last = Math.min(end, Index.resolve(args[3], end));
        return list.splice(first, Math.max(first, last + 1), args, 4);
    }

    private static EvalOutcome lassign(Interp interp, Value[] args) {
        ListValue list = args[1].toList();
        Value[] values = new Value[args.length - 2];
        for (int i = 0; i < values.length; i++) {
            values[i] = i < list.size() ? list.get(i) : Value.empty();
        }
        Value rest = values.length < list.size() ? list.range(values.length, list.size()) : Value.empty();
        return new Assignments(interp, args, 2, values, false, rest).run();
    }

    private static EvalOutcome lrepeat(Interp interp, Value[] args) {
        int count = args[1].toInt();
        if (count < 0) {
            throw new TclException(
                    "bad count \"" + count + "\": must be integer >= 0", "TCL", "OPERATION", "LREPEAT", "NEGARG");
        }
        int period = args.length - 2;
        if ((long) count * period > ListValue.MAX_SIZE) {
            throw new TclException(
                    "max length of a Tcl list (" + ListValue.MAX_SIZE + " elements) exceeded", "TCL", "MEMORY");
        }
        Value[] elements = new Value[count * period];
        System.arraycopy(args, 2, elements, 0, Math.min(period, elements.length));
        for (int filled = period; filled < elements.length; filled *= 2) {
            System.arraycopy(elements, 0, elements, filled, Math.min(filled, elements.length - filled));
        }
        return ListValue.of(elements);
    }

    private static EvalOutcome lreverse(Interp interp, Value[] args) {
        ListValue list = args[1].toList();
        Value[] elements = new Value[list.size()];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = list.get(elements.length - 1 - i);
        }
        return elements.length == 0 ? args[1] : ListValue.of(elements);
    }

    private static EvalOutcome join(Interp interp, Value[] args) {
        ListValue list = args[1].toList();
        if (list.size() == 1) {
            return list.get(0);
        }
        String separator = args.length == 3 ? args[2].toString() : " ";
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < list.size(); i++) {
            if (i > 0) {
                out.append(separator);
            }
            out.append(list.get(i).toString());
        }
        return Value.of(out.toString());
    }

    private static EvalOutcome split(Interp interp, Value[] args) {
        String text = args[1].toString();
        String separators = args.length == 3 ? args[2].toString() : WHITE_SPACE;
        if (text.isEmpty() || separators.isEmpty()) {
            return characters(text);
        }
        List<Value> fields = new ArrayList<>();
        for (int start = 0; start <= text.length(); ) {
            int end = fieldEnd(text, start, separators);
            fields.add(Value.of(text.substring(start, end)));
            start = end + (end < text.length() ? Character.charCount(text.codePointAt(end)) : 1);
        }
        return ListValue.of(fields);
    }

    private static int fieldEnd(String text, int start, String separators) {
        if (separators.length() == 1) {
            int found = text.indexOf(separators.charAt(0), start);
            return found < 0 ? text.length() : found;
        }
        int end = start;
        while (end < text.length() && separators.indexOf(text.codePointAt(end)) < 0) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /** A surrogate pair stays together. */
    private static ListValue characters(String text) {
        Value[] characters = new Value[text.codePointCount(0, text.length())];
        int at = 0;
        for (int i = 0; i < characters.length; i++) {
            int width = Character.charCount(text.codePointAt(at));
            characters[i] = width == 1 ? Value.of(text.charAt(at)) : Value.of(text.substring(at, at + width));
            at += width;
        }
        return ListValue.of(characters);
    }
}
