package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tcl work for a {@link TclCommand} to return, in place of calling {@link Interpreter#eval} itself. The command's Java
 * frame is gone before the work starts, so the script may {@code yield}, and may recurse with no Java stack.
 *
 * <pre>{@code
 * tcl.define("twice", (interpreter, arguments) -> {
 *     TclTask body = TclTask.eval(arguments.get(0));
 *     return body.then(first -> body);
 * });
 * }</pre>
 *
 * <p>A task only describes work, and may be returned any number of times. Each function given to it returns what a
 * command may return, so a further task too.
 */
public final class TclTask {
    private final Function<Interp, EvalOutcome> work;

    TclTask(Function<Interp, EvalOutcome> work) {
        this.work = work;
    }

    /** Evaluates a script in the frame of the command's caller. */
    public static TclTask eval(Object script) {
        Value text = TclValue.unwrap(script);
        return new TclTask(interp -> interp.eval(text));
    }

    /** Evaluates a script at global level, as the handler of an event is. */
    public static TclTask evalGlobal(Object script) {
        Value text = TclValue.unwrap(script);
        return new TclTask(interp -> interp.eval(text, interp.globalFrame()));
    }

    /** Runs one command, with no substitution in its words. */
    public static TclTask call(@Nullable Object... words) {
        Value[] values = TclValue.unwrapAll(words);
        return new TclTask(interp -> interp.invoke(values));
    }

    /** Goes on with this task's result. An error, {@code return}, {@code break} or {@code continue} skips {@code next}. */
    public TclTask then(Function<TclValue, @Nullable Object> next) {
        return new TclTask(interp ->
                EngineTask.thenValue(work.apply(interp), result -> resume(interp, next, new TclValue(result))));
    }

    /**
     * Goes on if this task ends in any way but with a result; {@link TclError#code} says how. The handler may throw the
     * error again. As with {@code catch}, an exceeded limit passes by.
     */
    public TclTask recover(Function<TclError, @Nullable Object> handler) {
        return new TclTask(interp -> EngineTask.then(
                work.apply(interp),
                outcome -> outcome instanceof Value || (outcome instanceof TclException error && error.isFatal())
                        ? outcome
                        : resume(interp, handler, new TclError(outcome))));
    }

    /** A task that does {@code operation} when it starts, so that what that throws becomes its outcome. */
    static EvalOutcome deferred(Supplier<EvalOutcome> operation) {
        return new EngineTask(EngineTask.Kind.CALL) {
            @Override
            protected EvalOutcome start() {
                return operation.get();
            }
        };
    }

    /** Calls the program's code, and gives the engine what it returns or throws. */
    static <T> EvalOutcome resume(Interp interp, Function<T, @Nullable Object> function, T input) {
        try {
            return outcomeOf(function.apply(input), interp);
        } catch (RuntimeException thrown) {
            return TclError.outcomeOf(thrown);
        }
    }

    /** What the engine makes of the result of a command written in Java. */
    static EvalOutcome outcomeOf(@Nullable Object result, Interp interp) {
        return result instanceof TclTask task ? task.work.apply(interp) : TclValue.unwrap(result);
    }
}
