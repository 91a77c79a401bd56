package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs the call that sets a new object up, and destroys the object if that fails. */
final class Construction extends EngineTask {
    private final Instance object;
    private final MethodCall call;
    private final @Nullable String context;

    /** {@code context} is added to the {@code errorInfo} of a failure. */
    Construction(Instance object, MethodCall call, @Nullable String context) {
        super(Kind.CALL);
        this.object = object;
        this.call = call;
        this.context = context;
    }

    @Override
    protected EvalOutcome start() {
        EvalOutcome outcome = call.attempt();
        return outcome instanceof EngineTask ? outcome : resume(outcome);
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        if (object.isDying() && !(outcome instanceof TclException)) {
            throw Errors.of("object deleted in constructor", "STILLBORN");
        }
        if (outcome instanceof Value) {
            return object.name();
        }
        TclException error = outcome instanceof TclException failure
                ? failure
                : TclException.of(Completion.resultOf(outcome), DictValue.of());
        if (context != null) {
            error.addContext(context);
        }
        return become(Destruction.of(object, error));
    }
}
