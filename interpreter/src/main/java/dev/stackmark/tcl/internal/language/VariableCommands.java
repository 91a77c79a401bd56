package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.math.Arithmetic;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableCommand;
import dev.stackmark.tcl.internal.runtime.VariableName;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The commands that set, unset and link variables. */
final class VariableCommands {
    private static final VariableCommand INCR = new VariableCommand(Value.of(0)) {
        @Override
        public Value apply(Value old, Value[] args) {
            NumberValue number = old.toInteger();
            return Arithmetic.add(number, args.length == 2 ? Value.of(1) : increment(args[2]));
        }

        @Override
        public EvalOutcome applyTo(VariableRef variable, Value[] args) {
            if (variable.peek() == null) {
                try {
                    variable.create("read");
                } catch (TclException error) {
                    throw error.addContext("reading value of variable to increment");
                }
            }
            return super.applyTo(variable, args);
        }
    };

    private VariableCommands() {}

    static void define(CommandSet commands) {
        commands.define("set", "varName ?newValue?", VariableCommands::set);
        commands.define("unset", VariableCommands::unset);
        commands.define("incr", "varName ?increment?", INCR);
        commands.define("append", "varName ?value ...?", VariableCommands::append);
        commands.define("lappend", "varName ?value ...?", VariableCommands::lappend);
        commands.define("global", VariableCommands::global);
        commands.define("upvar", VariableCommands::upvar);
        commands.define("variable", VariableCommands::variable);
    }

    private static EvalOutcome set(Interp interp, Value[] args) {
        VariableRef variable = interp.variable(args[1]);
        return args.length == 2 ? variable.read() : variable.write(args[2]);
    }

    private static Value increment(Value amount) {
        try {
            return amount.toInteger();
        } catch (TclException error) {
            throw error.addContext("reading increment");
        }
    }

    private static EvalOutcome unset(Interp interp, Value[] args) {
        boolean complain = args.length == 1 || !args[1].is("-nocomplain");
        int first = complain ? 1 : 2;
        return unsetFrom(interp, args, first < args.length && args[first].is("--") ? first + 1 : first, complain);
    }

    @Inline
    private static EvalOutcome unsetFrom(Interp interp, Value[] args, int first, boolean complain) {
        for (int i = first; i < args.length; i++) {
            EvalOutcome outcome = interp.variable(args[i]).unset(complain);
            if (outcome instanceof EngineTask) {
                int rest = i + 1;
                return EngineTask.thenValue(outcome, done -> unsetFrom(interp, args, rest, complain));
            }
            if (!(outcome instanceof Value)) {
                return outcome;
            }
        }
        return Value.empty();
    }

    private static EvalOutcome append(Interp interp, Value[] args) {
        VariableRef variable = interp.variable(args[1]);
        return args.length == 2 ? variable.read() : appendFrom(variable, args, 2);
    }

    /** Each value is a write of its own, as traces can see. */
    private static EvalOutcome appendFrom(VariableRef variable, Value[] args, int first) {
        for (int i = first; ; i++) {
            EvalOutcome written = VariableCommand.APPEND.applyTo(variable, new Value[] {args[0], args[1], args[i]});
            int rest = i + 1;
            if (rest == args.length) {
                return written;
            }
            if (written instanceof EngineTask) {
                return EngineTask.thenValue(written, done -> appendFrom(variable, args, rest));
            }
        }
    }

    private static EvalOutcome lappend(Interp interp, Value[] args) {
        VariableRef variable = interp.variable(args[1]);
        if (args.length > 2) {
            return VariableCommand.LAPPEND.applyTo(variable, args);
        }
        Value list = variable.find();
        if (list == null) {
            return variable.write(Value.empty());
        }
        list.toList();
        return list;
    }

    private static EvalOutcome global(Interp interp, Value[] args) {
        for (int i = 1; i < args.length && interp.frame().isProcedure(); i++) {
            VariableName name = VariableName.of(args[i]);
            interp.frame().link(name.tail(), new VariableRef(interp.globalFrame(), name).create("access"));
        }
        return Value.empty();
    }

    private static EvalOutcome upvar(Interp interp, Value[] args) {
        Usage.check(args, 1, 2, Integer.MAX_VALUE, "?level? otherVar localVar ?otherVar localVar ...?");
        boolean hasLevel = args.length % 2 == 0;
        CallFrame other = hasLevel ? Levels.require(interp, args[1]) : Levels.caller(interp);
        for (int i = hasLevel ? 2 : 1; i < args.length; i += 2) {
            interp.frame()
                    .link(
                            VariableName.of(args[i + 1]),
                            VariableName.in(other, args[i]).create("access"));
        }
        return Value.empty();
    }

    private static EvalOutcome variable(Interp interp, Value[] args) {
        CallFrame frame = interp.frame();
        for (int i = 1; i < args.length; i += 2) {
            VariableName name = VariableName.of(args[i]);
            VariableRef reference = frame.namespace.variable(name);
            if (name.isElement()) {
                throw new TclException(
                        "can't define \"" + name + "\": name refers to an element in an array",
                        "TCL",
                        "UPVAR",
                        "LOCAL_ELEMENT");
            }
            Variable variable = reference.create(frame.isProcedure() ? "access" : "define");
            variable.declare();
            if (i + 1 < args.length) {
                reference.set(args[i + 1]);
            }
            if (frame.isProcedure()) {
                frame.link(name.tail(), variable);
            }
        }
        return Value.empty();
    }
}
