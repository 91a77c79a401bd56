package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.compile.Control;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The subcommands of {@code dict}. */
public final class DictCommands {
    private static final Choices FILTERS = new Choices("filterType", "key", "script", "value");

    private DictCommands() {}

    public static void define(CommandSet commands) {
        commands.define("append", "dictVarName key ?value ...?", DictChanges.APPEND);
        commands.define("create", DictCommands::create);
        commands.define("exists", "dictionary key ?key ...?", DictCommands::exists);
        commands.define("filter", "dictionary filterType ?arg ...?", DictCommands::filter);
        commands.define("for", Control.DICT_FOR);
        commands.define("get", "dictionary ?key ...?", DictCommands::get);
        commands.define("incr", "dictVarName key ?increment?", DictChanges.INCR);
        commands.define("info", "dictionary", DictCommands::info);
        commands.define("keys", "dictionary ?pattern?", DictCommands::keys);
        commands.define("lappend", "dictVarName key ?value ...?", DictChanges.LAPPEND);
        commands.define("map", Control.DICT_MAP);
        commands.define("merge", DictCommands::merge);
        commands.define("remove", "dictionary ?key ...?", DictCommands::remove);
        commands.define("replace", DictCommands::replace);
        commands.define("set", "dictVarName key ?key ...? value", DictChanges.SET);
        commands.define(
                "size",
                "dictionary",
                (interp, args) -> Value.of(args[1].toDict().size()));
        commands.define("unset", "dictVarName key ?key ...?", DictChanges.UNSET);
        commands.define("update", DictBinding.UPDATE);
        commands.define("values", "dictionary ?pattern?", (interp, args) -> column(args, false));
        commands.define("with", "dictVarName ?key ...? script", DictBinding.WITH);
    }

    private static EvalOutcome create(Interp interp, Value[] args) {
        if (args.length % 2 == 0) {
            throw Usage.error(args, 1, "?key value ...?");
        }
        return DictValue.ofPairs(ListValue.ofTail(args, 1));
    }

    private static EvalOutcome get(Interp interp, Value[] args) {
        return args.length == 2 ? args[1].toDict().toList() : DictPath.require(args[1], args, args.length);
    }

    private static EvalOutcome exists(Interp interp, Value[] args) {
        try {
            return Value.of(DictPath.find(args[1], args, args.length) != null);
        } catch (TclException notADict) {
            return Value.of(false);
        }
    }

    private static EvalOutcome info(Interp interp, Value[] args) {
        DictValue dict = args[1].toDict();
        NameTable<Value> table = new NameTable<>();
        for (int at = dict.first(); at >= 0; at = dict.next(at)) {
            table.put(dict.keyAt(at).toString(), dict.valueAt(at));
        }
        return HashStatistics.of(table);
    }

    private static EvalOutcome keys(Interp interp, Value[] args) {
        if (args.length == 3 && Glob.isLiteral(args[2].toString())) {
            return args[1].toDict().get(args[2]) == null ? ListValue.of() : ListValue.of(args[2]);
        }
        return column(args, true);
    }

    /** The keys or the values that match the pattern, if there is one. */
    private static ListValue column(Value[] args, boolean keys) {
        DictValue dict = args[1].toDict();
        List<Value> column = new ArrayList<>(dict.size());
        for (int at = dict.first(); at >= 0; at = dict.next(at)) {
            Value item = keys ? dict.keyAt(at) : dict.valueAt(at);
            if (args.length == 2 || matchesAny(item, args, 2)) {
                column.add(item);
            }
        }
        return ListValue.of(column);
    }

    private static boolean matchesAny(Value item, Value[] patterns, int from) {
        for (int i = from; i < patterns.length; i++) {
            if (Glob.matches(patterns[i].toString(), item.toString())) {
                return true;
            }
        }
        return false;
    }

    private static EvalOutcome filter(Interp interp, Value[] args) {
        String type = FILTERS.match(args[2]);
        if (type.equals("script")) {
            return new DictFilter(interp, args);
        }
        DictValue dict = args[1].toDict();
        if (!Flags.TCL_NO_SHORTCUTS && type.equals("key") && args.length == 4 && Glob.isLiteral(args[3].toString())) {
            Value only = dict.get(args[3]);
            return only == null ? DictValue.of() : DictValue.of().with(args[3], only);
        }
        List<Value> kept = new ArrayList<>();
        for (int at = dict.first(); at >= 0; at = dict.next(at)) {
            if (matchesAny(type.equals("key") ? dict.keyAt(at) : dict.valueAt(at), args, 3)) {
                kept.add(dict.keyAt(at));
                kept.add(dict.valueAt(at));
            }
        }
        return DictValue.ofPairs(ListValue.of(kept));
    }

    private static EvalOutcome merge(Interp interp, Value[] args) {
        if (args.length == 1) {
            return DictValue.of();
        }
        Value merged = args[1];
        merged.toDict();
        for (int i = 2; i < args.length; i++) {
            DictValue more = args[i].toDict();
            merged = more.size() == 0 ? merged : merged.toDict().withAll(more.toList());
        }
        return merged;
    }

    private static EvalOutcome remove(Interp interp, Value[] args) {
        DictValue dict = args[1].toDict();
        for (int i = 2; i < args.length; i++) {
            dict = dict.without(args[i]);
        }
        return dict;
    }

    private static EvalOutcome replace(Interp interp, Value[] args) {
        if (args.length % 2 != 0) {
            throw Usage.error(args, 1, "dictionary ?key value ...?");
        }
        return args[1].toDict().withAll(ListValue.ofTail(args, 2));
    }
}
