package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A command of the form {@code name varName ?arg ...?} that works out a variable's new value from its old one. Compiled
 * code applies these straight to its locals.
 */
public abstract class VariableCommand implements Command, BiFunction<Value, Value[], Value> {
    /** {@code append} with one value, which is all that it does at a time. It runs no read traces. */
    public static final VariableCommand APPEND = new VariableCommand(Value.empty()) {
        @Override
        public Value apply(Value old, Value[] args) {
            return old.append(args[2].toString());
        }

        @Override
        public EvalOutcome applyTo(VariableRef variable, Value[] args) {
            Value old = variable.create("set").value();
            return variable.write(old == null ? args[2] : apply(old, args));
        }
    };

    /** {@code lappend} with at least one value. */
    public static final VariableCommand LAPPEND = new VariableCommand(Value.empty()) {
        @Override
        public Value apply(Value old, Value[] args) {
            return old.toList().plus(args, 2);
        }

        /** The element must exist for its array's read traces to run. */
        @Override
        public EvalOutcome applyTo(VariableRef variable, Value[] args) {
            variable.create("set");
            return super.applyTo(variable, args);
        }
    };

    private final @Nullable Value initial;

    /** {@code initial} stands in for the value of a variable that is not set; null makes that an error. */
    protected VariableCommand(@Nullable Value initial) {
        this.initial = initial;
    }

    public static VariableCommand of(@Nullable Value initial, BiFunction<Value, Value[], Value> change) {
        return new VariableCommand(initial) {
            @Override
            public Value apply(Value old, Value[] args) {
                return change.apply(old, args);
            }
        };
    }

    public final @Nullable Value initial() {
        return initial;
    }

    /** The new value. It may depend only on {@code old} and {@code args[2..]}, and must have no side effects. */
    @Override
    public abstract Value apply(Value old, Value[] args);

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        return applyTo(interp.variable(args[1]), args);
    }

    public EvalOutcome applyTo(VariableRef variable, Value[] args) {
        EvalOutcome old = initial == null ? variable.read() : variable.readOr(initial);
        return old instanceof Value value
                ? variable.write(apply(value, args))
                : EngineTask.thenValue(old, value -> variable.write(apply(value, args)));
    }
}
