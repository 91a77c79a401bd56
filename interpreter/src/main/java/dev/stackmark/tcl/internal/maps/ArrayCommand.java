package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code array}. Each runs the variable's {@code array} traces before it looks at it. */
public enum ArrayCommand implements Command {
    ANYMORE("arrayName searchId"),
    DONESEARCH("arrayName searchId"),
    EXISTS("arrayName"),
    GET("arrayName ?pattern?"),
    NAMES("arrayName ?mode? ?pattern?"),
    NEXTELEMENT("arrayName searchId"),
    SET("arrayName list"),
    SIZE("arrayName"),
    STARTSEARCH("arrayName"),
    STATISTICS("arrayName"),
    UNSET("arrayName ?pattern?");

    private static final Choices MODES = new Choices("option", "-exact", "-glob", "-regexp");

    private final String usage;

    ArrayCommand(String usage) {
        this.usage = usage;
    }

    public static void define(CommandSet commands) {
        for (ArrayCommand command : values()) {
            commands.define(command.name().toLowerCase(Locale.ROOT), command.usage, command);
        }
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        VariableRef array = interp.variable(args[1]);
        EvalOutcome traces = array.announceArrayAccess();
        return traces instanceof Value
                ? run(interp, array, args)
                : EngineTask.thenValue(traces, done -> run(interp, array, args));
    }

    private EvalOutcome run(Interp interp, VariableRef array, Value[] args) {
        NameTable<Variable> table = elementsOf(array);
        return switch (this) {
            case EXISTS -> Value.of(table != null);
            case SIZE -> Value.of(table == null ? 0 : size(table));
            case NAMES -> names(interp, table, args);
            case GET -> table == null ? Value.empty() : get(array, matching(table, args));
            case SET -> set(array, args);
            case UNSET -> table == null ? Value.empty() : unset(array, table, args);
            case STATISTICS -> HashStatistics.of(required(table, args[1]));
            case STARTSEARCH, ANYMORE, NEXTELEMENT, DONESEARCH -> search(interp, required(table, args[1]), args);
        };
    }

    private Value search(Interp interp, NameTable<Variable> table, Value[] args) {
        ArraySearches searches = ArraySearches.of(interp, table);
        return switch (this) {
            case STARTSEARCH -> searches.start(table, args[1]);
            case ANYMORE -> Value.of(searches.hasNext(args[1], args[2]));
            case NEXTELEMENT -> searches.next(table, args[1], args[2]);
            default -> searches.finish(args[1], args[2]);
        };
    }

    private static @Nullable NameTable<Variable> elementsOf(VariableRef array) {
        Variable variable = array.peek();
        return variable == null ? null : variable.elements();
    }

    private static NameTable<Variable> required(@Nullable NameTable<Variable> table, Value name) {
        if (table == null) {
            throw new TclException("\"" + name + "\" isn't an array", "TCL", "LOOKUP", "ARRAY", name.toString());
        }
        return table;
    }

    private static int size(NameTable<Variable> table) {
        int size = 0;
        for (Variable element : table.values()) {
            size += element.isSet() ? 1 : 0;
        }
        return size;
    }

    /** The elements that are set and match the glob pattern in {@code args[2]}, if there is one. */
    private static List<Variable> matching(@Nullable NameTable<Variable> table, Value[] args) {
        List<Variable> found = new ArrayList<>(table == null || args.length == 3 ? 4 : table.size());
        if (table != null) {
            for (Variable element : args.length == 3 ? table.matching(args[2].toString()) : table.values()) {
                if (element.isSet()) {
                    found.add(element);
                }
            }
        }
        return found;
    }

    private static Value names(Interp interp, @Nullable NameTable<Variable> table, Value[] args) {
        String mode = args.length == 4 ? MODES.match(args[2]) : "-glob";
        Value pattern = args[args.length - 1];
        if (table != null && mode.equals("-exact")) {
            Variable element = table.get(pattern.toString());
            return element != null && element.isSet() ? ListValue.of(pattern) : Value.empty();
        }
        List<Variable> elements = matching(table, args);
        List<Value> names = new ArrayList<>(elements.size());
        for (Variable element : elements) {
            String name = element.name();
            if (args.length < 4
                    || (mode.equals("-glob")
                            ? Glob.matches(pattern.toString(), name)
                            : interp.regexps().matches(pattern, Value.of(name), false))) {
                names.add(Value.of(name));
            }
        }
        return ListValue.of(names);
    }

    /** An element that a read trace unsets is left out, but losing the whole array is an error. */
    private static EvalOutcome get(VariableRef array, List<Variable> elements) {
        List<Value> pairs = new ArrayList<>(2 * elements.size());
        Variable whole = Objects.requireNonNull(array.peek());
        int untraced = 0;
        for (;
                !Flags.TCL_NO_SHORTCUTS
                        && untraced < elements.size()
                        && !whole.isTraced()
                        && !elements.get(untraced).isTraced();
                untraced++) {
            pairs.add(Value.of(elements.get(untraced).name()));
            pairs.add(Objects.requireNonNull(elements.get(untraced).value()));
        }
        EvalOutcome reads = Steps.each(untraced, elements.size(), i -> {
            Variable element = elements.get(i);
            return EngineTask.then(array.element(element.name()).attemptRead(), outcome -> {
                if (outcome instanceof Value value) {
                    pairs.add(Value.of(element.name()));
                    pairs.add(value);
                }
                return whole.elements() == null ? outcome : Value.empty();
            });
        });
        return EngineTask.thenValue(reads, done -> ListValue.of(pairs));
    }

    private static EvalOutcome set(VariableRef array, Value[] args) {
        String name = args[1].toString();
        if (array.isElement()) {
            // Tcl makes the array that holds the element before it objects.
            array.makeArray();
            throw new TclException(
                    "can't set \"" + name + "\": variable isn't array", "TCL", "LOOKUP", "VARNAME", name);
        }
        ListValue pairs = args[2].toList();
        if (pairs.size() % 2 != 0) {
            throw new TclException("list must have an even number of elements", "TCL", "ARGUMENT", "FORMAT");
        }
        if (!array.makeArray() && pairs.size() == 0) {
            throw new TclException("can't array set \"" + name + "\": variable isn't array", "TCL", "WRITE", "ARRAY");
        }
        array.knownAs(array.peek());
        return Steps.each(
                0,
                pairs.size() / 2,
                i -> array.element(pairs.get(2 * i).toString()).write(pairs.get(2 * i + 1)));
    }

    private static EvalOutcome unset(VariableRef array, NameTable<Variable> table, Value[] args) {
        if (args.length == 2) {
            return array.unset(false);
        }
        List<Variable> elements = matching(table, args);
        return Steps.each(
                0, elements.size(), i -> array.element(elements.get(i).name()).unset(false));
    }
}
