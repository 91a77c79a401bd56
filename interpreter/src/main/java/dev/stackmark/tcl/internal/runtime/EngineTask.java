package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Work that needs scripts evaluated. A command never calls back into the engine: it returns a task, and the task returns
 * further tasks and is resumed with their outcomes. Whether those wait on the heap or on the Java stack is the {@link
 * Engine}'s choice alone, so each command is written once for every variant.
 */
public abstract class EngineTask implements EvalOutcome {
    /** The steps of the stack ladder. Each moves one kind of task from a nested call to the heap. */
    public enum Kind {
        CALL(Flags.TCL_NRE),
        EVAL(Flags.TCL_NRE_EVAL),
        CALLBACK(Flags.TCL_NRE_CALLBACKS);

        private final boolean onHeap;

        Kind(boolean onHeap) {
            this.onHeap = onHeap;
        }
    }

    /** What to do once an earlier outcome is known. It may return another task. */
    @FunctionalInterface
    public interface Continuation<T extends EvalOutcome> {
        EvalOutcome resume(T outcome);
    }

    final boolean onHeap;

    @Nullable
    EngineTask caller;

    /** Whether a {@code yield} from here would suspend a coroutine. */
    boolean inCoroutine;

    /** Whether the task that this one has just returned takes its place. */
    boolean replaced;

    protected EngineTask(Kind kind) {
        this.onHeap = kind.onHeap;
    }

    /**
     * Returns the final outcome, or a task to run before {@link #resume} is called. A task that returns itself is resumed
     * at once, with this call's frame off the stack.
     */
    protected abstract EvalOutcome start();

    /** Takes the outcome, errors included, of the task last returned. Returns as {@link #start} does. */
    protected EvalOutcome resume(EvalOutcome outcome) {
        return outcome;
    }

    /** Puts back the state of the interpreter, when {@code exit} ends this task and it will not be resumed. */
    void abandon() {}

    /** Return this to finish with whatever {@code next} gives, without waiting for it: a tail call. */
    protected final EvalOutcome become(EvalOutcome next) {
        replaced = true;
        return next;
    }

    /** The task that waits for this one. */
    public final @Nullable EngineTask caller() {
        return caller;
    }

    /** Passes the outcome of {@code first}, whatever it is, to {@code next}. */
    public static EvalOutcome then(EvalOutcome first, Continuation<EvalOutcome> next) {
        if (!(first instanceof EngineTask)) {
            return next.resume(first);
        }
        return new EngineTask(Kind.CALL) {
            @Override
            protected EvalOutcome start() {
                return first;
            }

            @Override
            protected EvalOutcome resume(EvalOutcome outcome) {
                return become(next.resume(outcome));
            }
        };
    }

    /** Passes the value of {@code first} to {@code next}. Any other outcome is the outcome of the whole. */
    public static EvalOutcome thenValue(EvalOutcome first, Continuation<Value> next) {
        if (first instanceof Value known) {
            return next.resume(known);
        }
        return then(first, outcome -> outcome instanceof Value value ? next.resume(value) : outcome);
    }

    /** Lets {@code note} add to the error, if that is what {@code first} gives. */
    public static EvalOutcome onError(EvalOutcome first, Consumer<TclException> note) {
        return then(first, outcome -> {
            if (outcome instanceof TclException error) {
                note.accept(error);
            }
            return outcome;
        });
    }

    /** Marks {@code work} as a callback, such as that of {@code lsort -command}. As in C Tcl, it may not yield. */
    public static EngineTask callback(EvalOutcome work) {
        return new EngineTask(Kind.CALLBACK) {
            @Override
            protected EvalOutcome start() {
                inCoroutine = false;
                return work;
            }
        };
    }
}
