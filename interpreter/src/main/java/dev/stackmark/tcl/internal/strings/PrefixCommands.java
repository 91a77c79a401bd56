package dev.stackmark.tcl.internal.strings;

import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The subcommands of {@code tcl::prefix}. */
public final class PrefixCommands {
    private static final Choices OPTIONS = new Choices("option", "-error", "-exact", "-message");

    private PrefixCommands() {}

    public static void define(CommandSet commands) {
        commands.define("all", "table string", (interp, args) -> ListValue.of(completions(args[1], args[2])));
        commands.define("longest", "table string", PrefixCommands::longest);
        commands.define("match", PrefixCommands::match);
    }

    private static List<Value> completions(Value table, Value prefix) {
        List<Value> completions = new ArrayList<>();
        for (Value word : table.toList()) {
            if (word.toString().startsWith(prefix.toString())) {
                completions.add(word);
            }
        }
        return completions;
    }

    private static EvalOutcome longest(Interp interp, Value[] args) {
        List<Value> completions = completions(args[1], args[2]);
        String first = completions.isEmpty() ? "" : completions.get(0).toString();
        int length = first.length();
        for (Value word : completions) {
            int shared = 0;
            while (shared < Math.min(length, word.length()) && word.charAt(shared) == first.charAt(shared)) {
                shared++;
            }
            length = shared;
        }
        return Value.of(first.substring(0, length));
    }

    private static EvalOutcome match(Interp interp, Value[] args) {
        Usage.check(args, 1, 2, Integer.MAX_VALUE, "?options? table string");
        int end = args.length - 2;
        boolean exact = false;
        String kind = "option";
        ListValue onError = null;
        for (int i = 1; i < end; i++) {
            String option = OPTIONS.match(args[i]);
            if (option.equals("-exact")) {
                exact = true;
            } else if (++i == end) {
                throw new TclException("missing value for " + option, "TCL", "OPERATION", "NOARG");
            } else if (option.equals("-message")) {
                kind = args[i].toString();
            } else {
                onError = returnOptions(args[i]);
            }
        }
        Choices choices = choices(kind, args[end].toList());
        try {
            return Value.of(exact ? choices.matchExactly(args[end + 1]) : choices.match(args[end + 1]));
        } catch (TclException error) {
            if (onError == null) {
                throw error;
            }
            return onError.size() == 0
                    ? Value.empty()
                    : Completion.of(
                            error.result(),
                            onError.followedBy(
                                    ListValue.ofStrings("-code", "error").toArray(), 0));
        }
    }

    private static ListValue returnOptions(Value word) {
        ListValue options = word.toList();
        if (options.size() % 2 != 0) {
            throw new TclException("error options must have an even number of elements", "TCL", "VALUE", "DICTIONARY");
        }
        return options;
    }

    private static Choices choices(String kind, ListValue table) {
        String[] names = new String[table.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = table.get(i).toString();
        }
        return new Choices(kind, names);
    }
}
