package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.ScopeCommand;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code dict with} and {@code dict update}: a body runs with entries in variables, which are then written back. */
final class DictBinding extends ScopeCommand {
    static final DictBinding WITH = new DictBinding("dict with", false);
    static final DictBinding UPDATE = new DictBinding("dict update", true);

    private final boolean update;

    private DictBinding(String name, boolean update) {
        super(name);
        this.update = update;
    }

    private int pathEnd(Value[] args) {
        return update ? 2 : args.length - 1;
    }

    /** Gives the bindings: each key, followed by the name of its variable. */
    @Override
    public EvalOutcome open(Interp interp, Value[] args) {
        if (update && (args.length < 5 || args.length % 2 == 0)) {
            throw Usage.error(args, 1, "dictVarName key varName ?key varName ...? script");
        }
        return EngineTask.thenValue(interp.variable(args[1]).read(), root -> {
            DictValue entries = DictPath.require(root, args, pathEnd(args)).toDict();
            Value[] bindings = update
                    ? ListValue.slice(args, 2, args.length - 1)
                    : entries.toList().toArray();
            for (int i = 0; !update && i < bindings.length; i += 2) {
                bindings[i + 1] = bindings[i];
            }
            EvalOutcome exported = Steps.each(
                    0,
                    bindings.length / 2,
                    i -> export(entries.get(bindings[2 * i]), interp.variable(bindings[2 * i + 1])));
            return EngineTask.thenValue(exported, done -> ListValue.of(bindings));
        });
    }

    private static EvalOutcome export(@Nullable Value value, VariableRef variable) {
        return value == null ? variable.unset(false) : variable.write(value);
    }

    /** Nothing is written if the body has removed the variable or the path. */
    @Override
    public EvalOutcome close(Interp interp, Value[] args, Value bindings) {
        return EngineTask.then(interp.variable(args[1]).attemptRead(), read -> {
            Value inner = read instanceof Value root ? DictPath.find(root, args, pathEnd(args)) : null;
            return inner == null
                    ? Value.empty()
                    : writeBack(interp, args, bindings.toList(), (Value) read, inner.toDict());
        });
    }

    private EvalOutcome writeBack(Interp interp, Value[] args, ListValue bindings, Value root, DictValue old) {
        DictValue[] entries = {old};
        EvalOutcome collected = Steps.each(
                0,
                bindings.size() / 2,
                i -> EngineTask.then(interp.variable(bindings.get(2 * i + 1)).attemptRead(), read -> {
                    Value key = bindings.get(2 * i);
                    entries[0] = read instanceof Value value ? entries[0].with(key, value) : entries[0].without(key);
                    return Value.empty();
                }));
        return EngineTask.thenValue(
                collected,
                done -> interp.variable(args[1]).write(DictPath.with(root, args, pathEnd(args), entries[0])));
    }
}
