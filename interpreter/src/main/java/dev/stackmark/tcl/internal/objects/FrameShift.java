package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.runtime.Task;
import dev.stackmark.tcl.internal.value.Outcome;

/** Makes a method call from a given frame, as {@code next} does from that of the method's caller. */
final class FrameShift extends Evaluation {
    private final MethodCall call;

    FrameShift(CallFrame frame, MethodCall call) {
        super(Kind.CALL, frame);
        this.call = call;
    }

    @Override
    protected Outcome start() {
        enter(0);
        Outcome outcome = call.attempt();
        return outcome instanceof Task ? outcome : leave(outcome);
    }

    @Override
    protected Outcome resume(Outcome outcome) {
        return leave(outcome);
    }
}
