package dev.stackmark.tcl.internal.value;

import java.util.List;

/**
 * An outcome that is neither a plain value nor an error: {@code return}, {@code break}, {@code continue} or a custom
 * code. It is returned, never thrown. The static methods read any finished outcome as {@code catch} does.
 *
 * @param code the code that it will have once {@code level} procedures have returned
 * @param options the return options other than {@code -code} and {@code -level}
 */
public record Completion(int code, int level, Value result, DictValue options) implements EvalOutcome {
    public static final int OK = 0;
    public static final int ERROR = 1;
    public static final int RETURN = 2;
    public static final int BREAK = 3;
    public static final int CONTINUE = 4;

    private static final List<String> CODE_NAMES = List.of("ok", "error", "return", "break", "continue");

    /** A bare {@code break} or {@code continue}. */
    public static Completion ofCode(int code) {
        return new Completion(code, 0, Value.empty(), DictValue.of());
    }

    /** A plain {@code return}. */
    public static Completion returning(Value result) {
        return new Completion(OK, 1, result, DictValue.of());
    }

    /**
     * What {@code return} makes of its option and value pairs. At level 0 that is a {@link TclException} or a
     * completion whose code may be {@link #OK}.
     */
    public static EvalOutcome of(Value result, Value[] pairs) {
        DictValue options = merge(pairs);
        Value codeWord = options.get("-code");
        Value levelWord = options.get("-level");
        int code = codeWord == null ? OK : parseCode(codeWord);
        int level = levelWord == null ? 1 : parseLevel(levelWord);
        checkList(options, "-errorcode", "ILLEGAL_ERRORCODE");
        checkList(options, "-errorstack", "NONLIST_ERRORSTACK");
        Value stack = options.get("-errorstack");
        if (stack != null && stack.toList().size() % 2 != 0) {
            throw illegal("forbidden odd-sized list for -errorstack: \"" + stack + "\"", "ODDSIZEDLIST_ERRORSTACK");
        }
        options = options.without(Value.of("-code")).without(Value.of("-level"));
        if (code == RETURN) {
            return new Completion(OK, level + 1, result, options);
        }
        return code == ERROR && level == 0
                ? TclException.of(result, options)
                : new Completion(code, level, result, options);
    }

    private static DictValue merge(Value[] pairs) {
        DictValue options = DictValue.of();
        for (int i = 0; i + 1 < pairs.length; i += 2) {
            if (!pairs[i].is("-options")) {
                options = options.with(pairs[i], pairs[i + 1]);
                continue;
            }
            for (Value nested = pairs[i + 1]; nested != null; ) {
                DictValue given;
                try {
                    given = nested.toDict();
                } catch (TclException notADict) {
                    throw illegal(
                            "bad -options value: expected dictionary but got \"" + pairs[i + 1] + "\"",
                            "ILLEGAL_OPTIONS");
                }
                for (int at = given.first(); at >= 0; at = given.next(at)) {
                    options = options.with(given.keyAt(at), given.valueAt(at));
                }
                nested = options.get("-options");
                options = options.without(pairs[i]);
            }
        }
        return options;
    }

    /** Reads {@code ok}, {@code error}, {@code return}, {@code break}, {@code continue} or an integer. */
    public static int parseCode(Value word) {
        if (word.asNumber() instanceof IntValue number && number.fitsInt()) {
            return (int) number.value;
        }
        int code = CODE_NAMES.indexOf(word.toString());
        if (code < 0) {
            throw illegal(
                    "bad completion code \"" + word + "\": must be ok, error, return, break, continue, or an integer",
                    "ILLEGAL_CODE");
        }
        return code;
    }

    private static int parseLevel(Value word) {
        if (word.asNumber() instanceof IntValue number && number.value >= 0 && number.value <= Integer.MAX_VALUE) {
            return (int) number.value;
        }
        throw illegal("bad -level value: expected non-negative integer but got \"" + word + "\"", "ILLEGAL_LEVEL");
    }

    private static void checkList(DictValue options, String name, String cause) {
        Value value = options.get(name);
        try {
            if (value != null) {
                value.toList();
            }
        } catch (TclException notAList) {
            throw illegal("bad " + name + " value: expected a list but got \"" + value + "\"", cause);
        }
    }

    private static TclException illegal(String message, String cause) {
        return new TclException(message, "TCL", "RESULT", cause);
    }

    /** The word for a code, or its number if it has none. */
    public static String nameOf(int code) {
        return code >= 0 && code < CODE_NAMES.size() ? CODE_NAMES.get(code) : Integer.toString(code);
    }

    /** What this {@code return} becomes as it leaves a procedure. */
    public EvalOutcome leaveLevel() {
        if (level == 1 && code == ERROR) {
            return TclException.of(result, options).setCommandLogged(false);
        }
        return level == 1 && code == OK && options.size() == 0
                ? result
                : new Completion(code, level - 1, result, options);
    }

    /** Whether this is neither a value nor an error even after a {@code return} has left one level. */
    public boolean needsHandler() {
        return level > 1 || code > ERROR || code < OK;
    }

    /** The error for a code that reached a place where nothing handles it. */
    public TclException unexpected() {
        int seen = codeOf(this);
        String message = seen == BREAK || seen == CONTINUE
                ? "invoked \"" + CODE_NAMES.get(seen) + "\" outside of a loop"
                : "command returned bad code: " + seen;
        return new TclException(message, "TCL", "UNEXPECTED_RESULT_CODE", Integer.toString(seen));
    }

    /** The code that {@code catch} gives for a finished outcome. */
    public static int codeOf(EvalOutcome outcome) {
        if (outcome instanceof Completion completion) {
            return completion.level > 0 ? RETURN : completion.code;
        }
        return outcome instanceof TclException ? ERROR : OK;
    }

    /** The result, or the error message, of a finished outcome. */
    public static Value resultOf(EvalOutcome outcome) {
        if (outcome instanceof Completion completion) {
            return completion.result;
        }
        return outcome instanceof TclException error ? error.result() : (Value) outcome;
    }

    /** The return options of a finished outcome. */
    public static DictValue optionsOf(EvalOutcome outcome) {
        if (outcome instanceof TclException error) {
            return error.options();
        }
        Completion completion = outcome instanceof Completion abrupt ? abrupt : ofCode(OK);
        DictValue options =
                completion.options.with("-code", Value.of(completion.code)).with("-level", Value.of(completion.level));
        if (completion.code == ERROR && options.get("-errorcode") == null) {
            options = options.with("-errorcode", Value.of("NONE"));
        }
        return completion.code == ERROR && options.get("-errorinfo") != null && options.get("-errorline") == null
                ? options.with("-errorline", Value.of(1))
                : options;
    }

    /** The value of an outcome at the top level: a {@code return} ends there, and any other code is thrown as an error. */
    public static Value valueOf(EvalOutcome outcome) {
        EvalOutcome last =
                outcome instanceof Completion completion && completion.level > 0 ? completion.leaveLevel() : outcome;
        if (codeOf(last) == OK) {
            return resultOf(last);
        }
        throw last instanceof Completion completion ? completion.unexpected() : (TclException) last;
    }
}
