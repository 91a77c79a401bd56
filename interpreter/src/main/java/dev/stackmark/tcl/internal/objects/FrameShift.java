package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.value.EvalOutcome;

/** Makes a method call from a given frame, as {@code next} does from that of the method's caller. */
final class FrameShift extends Evaluation {
    private final MethodCall call;

    FrameShift(CallFrame frame, MethodCall call) {
        super(Kind.CALL, frame);
        this.call = call;
    }

    @Override
    protected EvalOutcome start() {
        enter(0);
        EvalOutcome outcome = call.attempt();
        return outcome instanceof EngineTask ? outcome : leave(outcome);
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        return leave(outcome);
    }
}
