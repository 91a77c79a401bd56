package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DoubleFormat;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs tasks. An interpreter and all its children share one engine. */
public final class Engine {
    public final Requests requests = new Requests();
    public final DoubleFormat doubleFormat = new DoubleFormat();

    private @Nullable EngineTask top;
    private long overflows;
    private boolean overflowedInThisRun;
    private @Nullable StackOverflowError lastOverflow;

    Engine() {}

    /** The task that is running. Its callers are the rest of the Tcl stack. */
    public @Nullable EngineTask top() {
        return top;
    }

    /** How often the Java stack has run out. */
    public long overflows() {
        return overflows;
    }

    /** The first overflow of the latest run that had any. Later ones may come of handling it so near the limit. */
    public @Nullable StackOverflowError lastOverflow() {
        return lastOverflow;
    }

    /** Counts an overflow of the Java stack, and gives the Tcl error that stands for it. */
    public TclException overflow(StackOverflowError cause) {
        overflows++;
        if (!overflowedInThisRun) {
            lastOverflow = cause;
            overflowedInThisRun = true;
        }
        return new TclException("out of stack space (infinite loop?)", "TCL", "LIMIT", "STACK");
    }

    /** Runs {@code work} to its end on the Java stack of the caller. The result is never a task. */
    EvalOutcome run(Interp interp, EvalOutcome work) {
        if (!(work instanceof EngineTask task)) {
            return work;
        }
        CallFrame outerFrame = interp.frame;
        int outerDepth = interp.depth;
        DoubleFormat outerFormat = DoubleFormat.putInForce(doubleFormat);
        EngineTask base = top;
        task.caller = base;
        top = task;
        EvalOutcome input = null;
        try {
            while (true) {
                try {
                    input = runDownTo(base, input);
                    break;
                } catch (StackOverflowError overflow) {
                    // Nested calls hold nothing but the chain of tasks, so this call can unwind it for them.
                    input = overflow(overflow);
                    top = top == null || top == base ? base : top.caller;
                    if (top == base) {
                        return input;
                    }
                }
            }
            // The result must have its digits while tcl_precision still applies.
            if (doubleFormat.precision() != 0) {
                Completion.resultOf(input).spellOut();
            }
            return input;
        } catch (ExitRequest exit) {
            for (EngineTask left = top; left != null && left != base; left = left.caller) {
                left.abandon();
            }
            throw exit;
        } finally {
            interp.frame = outerFrame;
            interp.depth = outerDepth;
            top = base;
            overflowedInThisRun = false;
            DoubleFormat.putInForce(outerFormat);
        }
    }

    private EvalOutcome runDownTo(@Nullable EngineTask base, @Nullable EvalOutcome firstInput) {
        EvalOutcome input = firstInput;
        for (EngineTask task = top; task != null; task = top) {
            try {
                input = input == null ? task.start() : task.resume(input);
                if (input == task) {
                    input = task.resume(Value.empty());
                }
            } catch (TclException error) {
                input = error;
            }
            if (input instanceof EngineTask next) {
                next.inCoroutine = task.inCoroutine;
                next.caller = task.replaced ? task.caller : task;
                top = next;
                input = Flags.TCL_NRE_CALLBACKS || next.onHeap || next.inCoroutine || task.replaced
                        ? null
                        : runDownTo(task, null);
            } else {
                top = task.caller;
                if (top == base) {
                    return input;
                }
            }
        }
        throw new IllegalStateException("the chain of tasks is broken");
    }
}
