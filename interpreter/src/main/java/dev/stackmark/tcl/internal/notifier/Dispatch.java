package dev.stackmark.tcl.internal.notifier;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs the handlers of one event after another, as heap frames, so that event loops nest in constant stack. */
public abstract class Dispatch extends EngineTask {
    private @Nullable Event current;

    protected Dispatch() {
        super(Kind.CALLBACK);
    }

    /** Runs the handlers of a single event. */
    public static EngineTask of(Event event) {
        Dispatch once = new Dispatch() {
            @Override
            protected @Nullable Event nextEvent() {
                return null;
            }
        };
        once.current = event;
        return once;
    }

    /** Null ends the dispatching. */
    protected abstract @Nullable Event nextEvent();

    @Override
    protected EvalOutcome start() {
        return resume(Value.empty());
    }

    @Override
    protected EvalOutcome resume(EvalOutcome ignored) {
        while (true) {
            EvalOutcome handler = current == null ? null : current.nextHandler();
            if (handler instanceof EngineTask) {
                return EngineTask.callback(handler);
            } else if (handler == null) {
                current = nextEvent();
                if (current == null) {
                    return Value.empty();
                }
            }
        }
    }
}
