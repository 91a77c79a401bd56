package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variable traces that one operation has made due. */
final class TraceCalls {
    private record Call(
            VariableTrace trace, String name, @Nullable String index) {}

    private final int operation;
    private final Deque<Call> calls = new ArrayDeque<>();

    private TraceCalls(int operation) {
        this.operation = operation;
    }

    /** Adds those of {@code traces} that watch {@code operation}. The result is null as long as none is due. */
    static @Nullable TraceCalls collect(
            @Nullable TraceCalls earlier,
            @Nullable List<VariableTrace> traces,
            int operation,
            String name,
            @Nullable String index) {
        TraceCalls due = earlier;
        for (int i = 0; traces != null && i < traces.size(); i++) {
            if ((traces.get(i).operations() & operation) != 0) {
                due = due == null ? new TraceCalls(operation) : due;
                due.calls.add(new Call(traces.get(i), name, index));
            }
        }
        return due;
    }

    EngineTask in(Interp interp) {
        return in(interp, null);
    }

    /** A task that makes the calls. The traces of {@code muted} are off meanwhile, so that a trace may use it. */
    EngineTask in(Interp interp, @Nullable Variable muted) {
        return new EngineTask(EngineTask.Kind.CALLBACK) {
            @Override
            protected EvalOutcome start() {
                inCoroutine = false;
                mute(true);
                return resume(Value.empty());
            }

            @Override
            protected EvalOutcome resume(EvalOutcome outcome) {
                EvalOutcome last = outcome;
                while (last instanceof Value || operation == VariableTrace.UNSET) {
                    Call call = calls.poll();
                    if (call == null) {
                        mute(false);
                        return Value.empty();
                    }
                    last = fire(interp, call);
                    if (last instanceof EngineTask) {
                        return last;
                    }
                }
                mute(false);
                return last;
            }

            private void mute(boolean on) {
                if (muted != null) {
                    muted.tracing = on;
                }
            }
        };
    }

    private EvalOutcome fire(Interp interp, Call call) {
        try {
            return call.trace.removed || (call.trace.retired && operation != VariableTrace.UNSET)
                    ? Value.empty()
                    : call.trace.fire(interp, call.name, call.index, operation);
        } catch (TclException error) {
            return error;
        }
    }
}
