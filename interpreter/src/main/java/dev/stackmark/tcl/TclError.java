package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.runtime.ExitRequest;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.StringValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A script did not end normally. Thrown again from a {@link TclCommand}, it goes on just as it was.
 *
 * <p>Within a command, a {@code return}, {@code break} or {@code continue} that ends a script is one of these too, so
 * that the command can handle it or pass it on. Outside any command there are only true errors.
 */
public final class TclError extends RuntimeException {
    /** The {@link #code} of a true error. */
    public static final int ERROR = Completion.ERROR;

    /** The {@link #code} of {@code return}. */
    public static final int RETURN = Completion.RETURN;

    /** The {@link #code} of {@code break}. */
    public static final int BREAK = Completion.BREAK;

    /** The {@link #code} of {@code continue}. */
    public static final int CONTINUE = Completion.CONTINUE;

    /** The message of an error that began as a Java exception. It is the part that survives {@code catch} and rethrow. */
    private static final class JavaMessage extends StringValue {
        final RuntimeException cause;

        JavaMessage(RuntimeException cause) {
            super(cause.toString());
            this.cause = cause;
        }
    }

    private final transient EvalOutcome outcome;

    /** An error for a command to throw. The words of {@code errorCode} are what {@code try ... trap} matches. */
    public TclError(String message, String... errorCode) {
        this(new TclException(message, errorCode));
    }

    TclError(EvalOutcome outcome) {
        super(
                Completion.resultOf(outcome).toString(),
                Completion.resultOf(outcome) instanceof JavaMessage message ? message.cause : null);
        this.outcome = outcome;
    }

    /** Gives what {@code operation} does, with the public exception in place of the internal one. */
    static <T> T translating(Supplier<T> operation) {
        try {
            return operation.get();
        } catch (TclException error) {
            throw new TclError(error);
        }
    }

    /** What the engine makes of an exception from a command written in Java. */
    static EvalOutcome outcomeOf(RuntimeException thrown) {
        if (thrown instanceof TclExit exit) {
            throw new ExitRequest(exit.status());
        }
        if (thrown instanceof TclException internal) {
            return internal;
        }
        if (thrown instanceof TclError error) {
            return error.outcome;
        }
        String message = Objects.requireNonNullElse(thrown.getMessage(), "");
        return new TclException(
                new JavaMessage(thrown),
                ListValue.ofStrings("JAVA", thrown.getClass().getName(), message));
    }

    /** The code that {@code catch} would give. */
    public int code() {
        return Completion.codeOf(outcome);
    }

    /** The message followed by the Tcl stack trace; empty unless this is a true error. */
    public String errorInfo() {
        return outcome instanceof TclException error ? error.errorInfo() : "";
    }

    /** Adds a line in parentheses to {@link #errorInfo}, to say what was being done. Returns this error. */
    public TclError addContext(String context) {
        if (outcome instanceof TclException error) {
            error.addContext(context);
        }
        return this;
    }

    /** The list that classifies the error, such as {@code ARITH DIVZERO {divide by zero}}, or {@code NONE}. */
    public TclValue errorCode() {
        return new TclValue(outcome instanceof TclException error ? error.errorCode() : Value.of("NONE"));
    }

    /** The line of the failed command within the script that was evaluated, counted from 1. */
    public int line() {
        return outcome instanceof TclException error ? error.line() : 1;
    }

    /** The return options, as {@code catch} stores them. */
    public TclValue options() {
        return new TclValue(Completion.optionsOf(outcome));
    }
}
