package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.function.IntFunction;

/** A loop over variables, any step of which may have to wait for a trace. */
final class Steps {
    private Steps() {}

    /** Takes the steps numbered {@code [from, to)} in turn. An outcome other than a value ends the loop. */
    static EvalOutcome each(int from, int to, IntFunction<EvalOutcome> step) {
        for (int i = from; i < to; i++) {
            EvalOutcome outcome = step.apply(i);
            if (!(outcome instanceof Value)) {
                int next = i + 1;
                return EngineTask.thenValue(outcome, done -> each(next, to, step));
            }
        }
        return Value.empty();
    }
}
