package dev.stackmark.tcl.internal.notifier;

import dev.stackmark.tcl.internal.runtime.Task;
import dev.stackmark.tcl.internal.value.Outcome;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs the handlers of one event after another, as heap frames, so that event loops nest in constant stack. */
public abstract class Dispatch extends Task {
    private @Nullable Event current;

    protected Dispatch() {
        super(Kind.CALLBACK);
    }

    /** Runs the handlers of a single event. */
    public static Task of(Event event) {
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
    protected Outcome start() {
        return resume(Value.empty());
    }

    @Override
    protected Outcome resume(Outcome ignored) {
        while (true) {
            Outcome handler = current == null ? null : current.nextHandler();
            if (handler instanceof Task) {
                return Task.callback(handler);
            } else if (handler == null) {
                current = nextEvent();
                if (current == null) {
                    return Value.empty();
                }
            }
        }
    }
}
