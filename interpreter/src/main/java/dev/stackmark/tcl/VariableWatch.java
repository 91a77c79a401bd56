package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.runtime.VariableTrace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** A trace that Java has on a global variable. Unlike a script's, it outlasts an {@code unset}. */
class VariableWatch extends VariableTrace implements TclRegistration {
    private final Interp interp;
    private final String name;
    private final @Nullable Runnable listener;
    private boolean closed;

    VariableWatch(Interp interp, String name, int operations, @Nullable Runnable listener) {
        super(operations | WRITE | UNSET);
        this.interp = interp;
        this.name = name;
        this.listener = listener;
    }

    static TclRegistration watch(Interp interp, String name, Runnable listener) {
        return new VariableWatch(interp, name, 0, listener).start();
    }

    final TclRegistration start() {
        return TclError.translating(() -> {
            variable().addTrace(this);
            return this;
        });
    }

    final VariableRef variable() {
        return interp.globalVariable(name);
    }

    void react(int operation) {
        if (listener != null) {
            listener.run();
        }
    }

    @Override
    protected final EvalOutcome fire(Interp accessor, String spelling, @Nullable String index, int operation) {
        if (closed || interp.isDeleted()) {
            return Value.empty();
        }
        if (operation == UNSET && !variable().traces().contains(this)) {
            variable().addTrace(this);
        }
        try {
            react(operation);
            return Value.empty();
        } catch (RuntimeException thrown) {
            return TclError.outcomeOf(thrown);
        }
    }

    @Override
    public final void close() {
        if (!closed && !interp.isDeleted()) {
            variable().removeTrace(this);
        }
        closed = true;
    }
}
