package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;

/** Work that one interpreter has another do. As in C Tcl, no coroutine can yield across it. */
final class Crossing extends Evaluation {
    private final Interp from;
    private final EvalOutcome work;

    Crossing(Kind kind, Interp from, Interp to, EvalOutcome work) {
        super(kind, to.frame());
        this.from = from;
        this.work = work;
    }

    @Override
    protected EvalOutcome start() {
        enter(0);
        return from.coroutine() == null ? work : EngineTask.callback(work);
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        // An overflow may have cut the work short before it could restore its frame.
        if (!(leave(outcome) instanceof TclException error)) {
            return outcome;
        }
        if (!interp.isDeleted()) {
            interp.publish(error);
        }
        // A limit stops only the interpreters that are under it.
        return error.withInfo(error.errorInfo())
                .setCommandLogged(false)
                .setFatal(from.watchdog() instanceof Supervision own && own.isStopping());
    }
}
