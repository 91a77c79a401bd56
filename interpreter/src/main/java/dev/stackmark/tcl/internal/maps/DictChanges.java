package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.runtime.VariableCommand;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The subcommands of {@code dict} that change one entry of the dictionary in a variable. */
final class DictChanges {
    static final VariableCommand SET = VariableCommand.of(Value.empty(), DictChanges::set);
    static final VariableCommand UNSET = VariableCommand.of(Value.empty(), DictChanges::unset);
    static final VariableCommand INCR = VariableCommand.of(Value.empty(), DictChanges::incr);
    static final VariableCommand APPEND = VariableCommand.of(Value.empty(), DictChanges::append);
    static final VariableCommand LAPPEND = VariableCommand.of(Value.empty(), DictChanges::lappend);

    private DictChanges() {}

    private static Value set(Value old, Value[] args) {
        return DictPath.with(old, args, args.length - 1, args[args.length - 1]);
    }

    private static Value unset(Value old, Value[] args) {
        int last = args.length - 1;
        return DictPath.with(
                old, args, last, DictPath.require(old, args, last).toDict().without(args[last]));
    }

    private static Value incr(Value old, Value[] args) {
        DictValue dict = old.toDict();
        int at = dict.positionOf(args[2].toString());
        Value amount = args.length == 4 ? args[3] : Value.of(1);
        Value base = at < 0 ? null : dict.valueAt(at).toInteger();
        try {
            amount.toInteger();
        } catch (TclException error) {
            throw error.addContext("reading increment");
        }
        return dict.withAt(at, args[2], base == null ? amount : Arithmetic.add(base, amount));
    }

    private static Value append(Value old, Value[] args) {
        DictValue dict = old.toDict();
        int at = dict.positionOf(args[2].toString());
        Value text = at < 0 ? Value.empty() : dict.valueAt(at);
        for (int i = 3; i < args.length; i++) {
            text = text.isEmpty() ? args[i] : text.append(args[i].toString());
        }
        return dict.withAt(at, args[2], text);
    }

    private static Value lappend(Value old, Value[] args) {
        DictValue dict = old.toDict();
        int at = dict.positionOf(args[2].toString());
        Value list = at < 0 ? Value.empty() : dict.valueAt(at);
        return dict.withAt(at, args[2], args.length == 3 ? list : list.toList().plus(args, 3));
    }
}
