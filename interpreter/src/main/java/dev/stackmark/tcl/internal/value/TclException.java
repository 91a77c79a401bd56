package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Inline;
import org.jspecify.annotations.Nullable;

/**
 * A Tcl error, with the return options that it gathers on its way out. Commands throw it; tasks receive it as an {@link
 * EvalOutcome}. It has no Java stack trace, which makes it cheap.
 */
public final class TclException extends RuntimeException implements EvalOutcome {
    private static final int USUAL_INFO_LENGTH = 256;

    private final Value result;
    private Value errorCode;
    private @Nullable StringBuilder errorInfo;
    private ListValue errorStack = ListValue.of();
    private @Nullable DictValue options;
    private int line = 1;
    private boolean commandLogged;
    private boolean fatal;

    /** With no words of {@code errorCode}, the code is {@code NONE}. */
    public TclException(String message, String... errorCode) {
        this(Value.of(message), errorCode.length == 0 ? Value.of("NONE") : ListValue.ofStrings(errorCode));
    }

    public TclException(Value result, Value errorCode) {
        super(null, null, false, false);
        this.result = result;
        this.errorCode = errorCode;
    }

    public static TclException integerTooLarge() {
        return arithmetic("IOVERFLOW", "integer value too large to represent");
    }

    public static TclException arithmetic(String kind, String message) {
        return new TclException(message, "ARITH", kind, message);
    }

    /** The error that return options with {@code -code error -level 0} describe. */
    public static TclException of(Value result, DictValue options) {
        Value code = options.get("-errorcode");
        TclException error = new TclException(result, code == null ? Value.of("NONE") : code);
        error.options = options;
        Value info = options.get("-errorinfo");
        if (info != null && !info.isEmpty()) {
            error.errorInfo = new StringBuilder(info.toString());
            error.commandLogged = true;
        }
        Value stack = options.get("-errorstack");
        if (stack != null) {
            error.errorStack = stack.toList();
        }
        Value line = options.get("-errorline");
        if (line != null && line.asNumber() instanceof IntValue number) {
            error.line = (int) number.value;
        }
        return error;
    }

    public Value result() {
        return result;
    }

    @Override
    public String getMessage() {
        return result.toString();
    }

    public Value errorCode() {
        return errorCode;
    }

    public TclException withErrorCode(String... words) {
        errorCode = ListValue.ofStrings(words);
        return this;
    }

    public String errorInfo() {
        return errorInfo == null ? result.toString() : errorInfo.toString();
    }

    /** The line, within the script that it last left, of the command that failed. */
    public int line() {
        return line;
    }

    /** Starts {@code errorInfo} afresh, with text other than the message. */
    public TclException withInfo(String text) {
        errorInfo = new StringBuilder(text);
        return this;
    }

    public TclException atLine(int newLine) {
        line = newLine;
        return this;
    }

    /** Adds text to {@code errorInfo} as it is. */
    public TclException addInfo(String text) {
        if (errorInfo == null) {
            errorInfo = new StringBuilder(USUAL_INFO_LENGTH).append(result.toString());
        }
        errorInfo.append(text);
        return this;
    }

    /** Adds a line such as {@code (reading increment)} to {@code errorInfo}. */
    @Inline
    public TclException addContext(String context) {
        return addInfo("\n    (" + context + ")");
    }

    /** Adds a line such as {@code ("eval" body line 3)}, given {@code "eval" body}. */
    public TclException addLineContext(String script) {
        commandLogged = false;
        return addContext(script + " line " + line);
    }

    /** Adds the command that the error is leaving, unless {@code -errorinfo} has spoken for it; says whether it did. */
    public boolean logCommand(String command, int commandLine) {
        if (commandLogged) {
            commandLogged = false;

            return false;
        }
        addInfo(errorInfo == null ? "\n    while executing\n\"" : "\n    invoked from within\n\"");
        addInfo(command);
        addInfo("\"");
        line = commandLine;
        return true;
    }

    /** Says whether {@code errorInfo} already accounts for the command that the error leaves next. */
    public TclException setCommandLogged(boolean logged) {
        commandLogged = logged;
        return this;
    }

    public ListValue errorStack() {
        return errorStack;
    }

    public void addToErrorStack(String token, Value detail) {
        errorStack = errorStack.plus(Value.of(token)).plus(detail);
    }

    /** Whether {@code catch} and {@code try} must let this pass, as when a limit is exceeded. */
    public boolean isFatal() {
        return fatal;
    }

    public TclException setFatal(boolean value) {
        fatal = value;
        return this;
    }

    /** Adds a return option, such as {@code -during}. */
    public void addOption(String name, Value value) {
        options = (options == null ? DictValue.of() : options).with(name, value);
    }

    /** The return options, as {@code catch} stores them. */
    public DictValue options() {
        return (options == null ? DictValue.of() : options)
                .with("-code", Value.of(Completion.ERROR))
                .with("-level", Value.of(0))
                .with("-errorstack", errorStack)
                .with("-errorcode", errorCode)
                .with("-errorinfo", Value.of(errorInfo()))
                .with("-errorline", Value.of(line));
    }
}
