package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Sets the variables that the last words of a command name, in order, and then gives the command's outcome. */
public final class Assignments extends EngineTask {
    private final Interp interp;
    private final Value[] words;
    private final int firstName;
    private final @Nullable Value[] values;
    private final boolean pastErrors;
    private EvalOutcome outcome;
    private boolean failed;
    private int index;
    private @Nullable EngineTask traces;

    /**
     * @param values for the variables from {@code words[firstName]} on; null leaves one alone
     * @param pastErrors whether to set the others when one cannot be set; the first error is the outcome either way
     */
    public Assignments(
            Interp interp,
            Value[] words,
            int firstName,
            @Nullable Value[] values,
            boolean pastErrors,
            EvalOutcome outcome) {
        super(Kind.CALL);
        this.interp = interp;
        this.words = words;
        this.firstName = firstName;
        this.values = values;
        this.pastErrors = pastErrors;
        this.outcome = outcome;
    }

    /** Does the work at once, and returns this task only if a trace has to run. */
    public EvalOutcome run() {
        while (index < values.length && (pastErrors || !failed)) {
            Value value = values[index++];
            try {
                EvalOutcome written = value == null
                        ? outcome
                        : interp.variable(words[firstName + index - 1]).write(value);
                if (written instanceof EngineTask task) {
                    traces = task;
                    return this;
                }
            } catch (TclException error) {
                fail(error);
            }
        }
        traces = null;
        return outcome;
    }

    @Override
    protected EvalOutcome start() {
        return traces == null ? outcome : traces;
    }

    @Override
    protected EvalOutcome resume(EvalOutcome written) {
        if (!(written instanceof Value)) {
            fail(written);
        }
        run();
        return start();
    }

    private void fail(EvalOutcome error) {
        if (!failed) {
            failed = true;
            outcome = error;
        }
    }
}
