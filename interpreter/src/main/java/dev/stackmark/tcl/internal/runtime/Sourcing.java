package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** Evaluates a file's text, with {@code info script} naming it meanwhile. */
final class Sourcing extends EngineTask {
    private final Interp interp;
    private final Evaluation script;
    private final Value name;
    private Value outerName = Value.empty();

    Sourcing(Interp interp, Evaluation script, Value name) {
        super(Kind.CALLBACK);
        this.interp = interp;
        this.script = script;
        this.name = name;
    }

    @Override
    protected EvalOutcome start() {
        outerName = interp.scriptFile();
        interp.setScriptFile(name);
        return script;
    }

    @Override
    void abandon() {
        interp.setScriptFile(outerName);
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        interp.setScriptFile(outerName);
        if (outcome instanceof TclException error) {
            error.addLineContext(
                    "file \"" + Characters.ellipsize(name.toString(), Invocation.LONGEST_COMMAND_SHOWN) + "\"");
        }
        return outcome instanceof Completion completion && completion.level() > 0
                ? interp.settle(completion.leaveLevel())
                : outcome;
    }
}
