package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.events.BackgroundErrors;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/** A bound on the commands or the time that an interpreter may use. */
final class Limit {
    /** The script that each ancestor wants run when the bound is passed. */
    final Map<Interp, Value> callbacks = new LinkedHashMap<>();

    /** A command count, or milliseconds since the epoch. */
    long bound = Supervision.UNLIMITED;

    int granularity;
    boolean exceeded;

    private int ticks;
    private boolean calling;

    Limit(int granularity) {
        this.granularity = granularity;
    }

    /** Whether this is one of the checks, out of each {@link #granularity}, that looks at the bound. */
    boolean isDue() {
        ticks = (ticks + 1) % granularity;
        return ticks == 0 || exceeded;
    }

    /** Whether {@code used} is beyond the bound even after the callbacks have had their chance to move it. */
    boolean stops(long used) {
        if (used > bound && !exceeded && !calling) {
            calling = true;
            try {
                for (Map.Entry<Interp, Value> callback : new LinkedHashMap<>(callbacks).entrySet()) {
                    call(callback.getKey(), callback.getValue());
                }
            } finally {
                calling = false;
            }
        }
        exceeded = used > bound;
        return exceeded;
    }

    private static void call(Interp owner, Value script) {
        EvalOutcome outcome = owner.run(EngineTask.callback(owner.eval(script, owner.globalFrame())));
        if (!Flags.TCL_NO_EVENTS && !(outcome instanceof Value) && !owner.isDeleted()) {
            BackgroundErrors.of(owner).report(outcome);
        }
    }
}
