package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** A task that counts towards the recursion limit and runs in a call frame of its choice. */
public abstract class Evaluation extends EngineTask {
    public final Interp interp;
    protected CallFrame frame;
    private CallFrame outerFrame;
    private int outerDepth;
    private int depth;
    private @Nullable String context;

    protected Evaluation(Kind kind, CallFrame frame) {
        super(kind);
        this.interp = frame.interp;
        this.frame = frame;
        this.outerFrame = frame;
    }

    /** Makes an error that leaves this evaluation say so, as in {@code ("eval" body line 3)}. */
    public final Evaluation describedAs(String script) {
        context = script;
        return this;
    }

    public final CallFrame frame() {
        return frame;
    }

    /** The newest frame that is in progress, which under {@code uplevel} is not the one whose variables are in scope. */
    public final CallFrame activeFrame() {
        CallFrame newest = frame;
        for (EngineTask task = this; task != null; task = task.caller) {
            if (task instanceof Evaluation outer && outer.interp == interp) {
                newest = outer.frame;
                if (newest.level > outer.outerFrame.level) {
                    break;
                }
            }
        }
        return newest;
    }

    /** Makes {@link #frame} the current one. {@code levels} is 1, or 0 for work that scripts should not notice. */
    protected final void enter(int levels) {
        if (levels > 0) {
            checkDepth();
        }
        outerFrame = interp.frame;
        outerDepth = interp.depth;
        depth = outerDepth + levels;
        reenter();
    }

    protected final void checkDepth() {
        if (interp.depth >= interp.recursionLimit) {
            throw new TclException("too many nested evaluations (infinite loop?)", "TCL", "LIMIT", "STACK");
        }
    }

    /** Restores the frame after a nested task, which an overflow may have cut short before it could. */
    protected final void reenter() {
        interp.frame = frame;
        interp.depth = depth;
    }

    @Override
    final void abandon() {
        interp.frame = outerFrame;
        interp.depth = outerDepth;
    }

    protected final EvalOutcome leave(EvalOutcome outcome) {
        interp.frame = outerFrame;
        interp.depth = outerDepth;
        if (context != null && outcome instanceof TclException error) {
            error.addLineContext(context);
        }
        return outcome;
    }

    /** Adds this evaluation's frame to the error's {@code -errorstack}. */
    public final void addToErrorStack(TclException error, Value failed) {
        if (error.errorStack().size() == 0) {
            error.addToErrorStack("INNER", failed);
        }
        if (frame.level < outerFrame.level) {
            error.addToErrorStack("UP", Value.of(outerFrame.level - frame.level));
        } else if (frame.level > 0) {
            error.addToErrorStack("CALL", ListValue.of(frame.words));
        }
    }
}
