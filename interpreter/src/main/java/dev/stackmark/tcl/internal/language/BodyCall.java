package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.engine.Activation;
import dev.stackmark.tcl.internal.engine.Code;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Locals;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of a {@link Body}, in a frame of its own. */
public abstract class BodyCall extends Activation implements CallFrame.Owner {
    /** How much of a procedure's name, or of a lambda, {@code errorInfo} shows. */
    protected static final int LONGEST_NAME_SHOWN = 60;

    protected final Value[] words;
    private final Body body;
    private final Namespace namespace;
    private final int firstArgument;

    protected BodyCall(Kind kind, Body body, Namespace namespace, Value[] words, int firstArgument) {
        super(kind, namespace.interp.frame());
        this.body = body;
        this.namespace = namespace;
        this.words = words;
        this.firstArgument = firstArgument;
    }

    /** What {@code errorInfo} calls this, before the line: {@code procedure "name"}, for example. */
    protected abstract String description();

    /** A chance to link locals, once the parameters are set and before the body runs. */
    protected void prepare(Locals locals) {}

    @Override
    public @Nullable Variable variableFor(String name) {
        return null;
    }

    /** The words as a usage error should show them. */
    Value[] wordsForUsage() {
        return words;
    }

    @Override
    protected final EvalOutcome start() {
        Code code = body.codeFor(namespace);
        @Nullable Object[] slots = code.newSlots();
        if (!body.parameters().bind(words, firstArgument, slots)) {
            throw body.parameters().mismatch(wordsForUsage(), firstArgument);
        }
        checkDepth();
        frame = new CallFrame(namespace, words, code.locals(), slots);
        frame.setOwner(this);
        enter(1);
        prepare(Objects.requireNonNull(code.locals()));
        return begin(code, slots);
    }

    @Override
    protected final EvalOutcome finish(EvalOutcome outcome) {
        leave(outcome);
        EvalOutcome result = outcome instanceof Value ? outcome : complete(outcome);
        EngineTask traces = frame.close();
        Function<CallFrame, EvalOutcome> tailcall = frame.tailcall();
        if (traces == null && tailcall == null) {
            return result;
        }
        EvalOutcome last = tailcall != null && result instanceof Value ? tailcall.apply(interp.frame()) : result;
        return become(traces == null ? last : EngineTask.then(traces, done -> last));
    }

    private EvalOutcome complete(EvalOutcome outcome) {
        int code = Completion.codeOf(outcome);
        if (code == Completion.RETURN) {
            return interp.settle(((Completion) outcome).leaveLevel());
        }
        if (code == Completion.BREAK || code == Completion.CONTINUE) {
            return ((Completion) outcome)
                    .unexpected()
                    .withErrorCode("TCL", "RESULT", "UNEXPECTED")
                    .addLineContext(description());
        }
        return outcome instanceof TclException error ? error.addLineContext(description()) : outcome;
    }
}
