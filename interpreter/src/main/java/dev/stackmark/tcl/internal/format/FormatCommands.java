package dev.stackmark.tcl.internal.format;

import dev.stackmark.tcl.internal.runtime.Assignments;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Defines {@code format} and {@code scan}. */
public final class FormatCommands {
    private static final int FIRST_VARIABLE = 3;

    private FormatCommands() {}

    public static void define(CommandSet commands) {
        commands.define("format", "formatString ?arg ...?", (interp, args) -> new Formatter(args).format());
        commands.define("scan", "string format ?varName ...?", FormatCommands::scan);
    }

    private static EvalOutcome scan(Interp interp, Value[] args) {
        int variables = args.length - FIRST_VARIABLE;
        ScanFormat format = args[2].cache() instanceof ScanFormat known && known.variables == variables
                ? known
                : new ScanFormat(args[2].toString(), variables);
        args[2].cache(format);
        @Nullable Value[] values = Scanner.scan(args[1], format);
        if (values == null) {
            return variables == 0 ? Value.empty() : Value.of(-1);
        }
        Value[] all = new Value[values.length];
        int converted = 0;
        for (int i = 0; i < values.length; i++) {
            Value value = values[i];
            all[i] = value == null ? Value.empty() : value;
            converted += value == null ? 0 : 1;
        }
        return variables == 0
                ? ListValue.of(all)
                : new Assignments(interp, args, FIRST_VARIABLE, values, true, Value.of(converted)).run();
    }
}
