package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.runtime.Assignments;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** {@code dict filter} with a script. */
final class DictFilter extends EngineTask {
    private final Interp interp;
    private final Value[] names;
    private final DictValue dict;
    private final Value script;
    private DictValue kept = DictValue.of();
    private int at;

    DictFilter(Interp interp, Value[] args) {
        super(Kind.EVAL);
        Usage.check(args, 1, 4, 4, "dictionary script {keyVarName valueVarName} filterScript");
        this.interp = interp;
        this.names = args[3].toList().toArray();
        if (names.length != 2) {
            throw new TclException("must have exactly two variable names", "TCL", "SYNTAX", "dict", "filter");
        }
        this.dict = args[1].toDict();
        this.script = args[4];
        this.at = dict.first();
    }

    @Override
    protected EvalOutcome start() {
        if (at < 0) {
            return kept;
        }
        Value[] entry = {dict.keyAt(at), dict.valueAt(at)};
        EvalOutcome assigned = new Assignments(interp, names, 0, entry, false, Value.empty()).run();
        return thenValue(assigned, done -> interp.eval(script).describedAs("\"dict filter\" script"));
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        if (outcome instanceof Value verdict) {
            kept = verdict.toBoolean() ? kept.with(dict.keyAt(at), dict.valueAt(at)) : kept;
        } else if (Completion.codeOf(outcome) != Completion.CONTINUE) {
            return Completion.codeOf(outcome) == Completion.BREAK ? kept : outcome;
        }
        at = dict.next(at);
        return start();
    }
}
