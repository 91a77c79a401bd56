package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Task;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Outcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** {@code dict with} and {@code dict update}: a body runs with entries in variables, which are then written back. */
final class DictBinding {
    private final Interp interp;
    private final Value[] args;
    private final boolean update;

    /** Each key, followed by the name of its variable. */
    private Value[] bindings = {};

    private DictValue entries = DictValue.of();

    private DictBinding(Interp interp, Value[] args, boolean update) {
        this.interp = interp;
        this.args = args;
        this.update = update;
    }

    static Outcome with(Interp interp, Value[] args) {
        return Task.thenValue(interp.variable(args[1]).read(), new DictBinding(interp, args, false)::bind);
    }

    static Outcome update(Interp interp, Value[] args) {
        if (args.length < 5 || args.length % 2 == 0) {
            throw Usage.error(args, 1, "dictVarName key varName ?key varName ...? script");
        }
        return Task.thenValue(interp.variable(args[1]).read(), new DictBinding(interp, args, true)::bind);
    }

    private int pathEnd() {
        return update ? 2 : args.length - 1;
    }

    private Outcome bind(Value root) {
        entries = DictPath.require(root, args, pathEnd()).toDict();
        bindings = update
                ? ListValue.slice(args, 2, args.length - 1)
                : entries.toList().toArray();
        for (int i = 0; !update && i < bindings.length; i += 2) {
            bindings[i + 1] = bindings[i];
        }
        return Task.thenValue(Steps.each(0, bindings.length / 2, this::export), done -> runBody());
    }

    private Outcome export(int binding) {
        Value value = entries.get(bindings[2 * binding]);
        VariableRef variable = interp.variable(bindings[2 * binding + 1]);
        return value == null ? variable.unset(false) : variable.write(value);
    }

    private Outcome runBody() {
        Value body = args[args.length - 1];
        return Task.then(body.isEmpty() ? body : interp.eval(body), outcome -> {
            // In a procedure tclsh compiles these commands, and the body then has no line of its own in the trace.
            if (outcome instanceof TclException error && !interp.frame().isProcedure()) {
                error.addContext(update ? "body of \"dict update\"" : "body of \"dict with\"");
            }
            Outcome stored = Task.then(
                    interp.variable(args[1]).attemptRead(),
                    root -> root instanceof Value value ? writeBack(value) : Value.empty());
            return Task.thenValue(stored, done -> outcome);
        });
    }

    /** Nothing is written if the body has removed the path. */
    private Outcome writeBack(Value root) {
        Value inner = DictPath.find(root, args, pathEnd());
        if (inner == null) {
            return root;
        }
        entries = inner.toDict();
        return Task.thenValue(
                Steps.each(0, bindings.length / 2, this::collect),
                done -> interp.variable(args[1]).write(DictPath.with(root, args, pathEnd(), entries)));
    }

    private Outcome collect(int binding) {
        Value key = bindings[2 * binding];
        return Task.then(interp.variable(bindings[2 * binding + 1]).attemptRead(), read -> {
            entries = read instanceof Value value ? entries.with(key, value) : entries.without(key);
            return Value.empty();
        });
    }
}
