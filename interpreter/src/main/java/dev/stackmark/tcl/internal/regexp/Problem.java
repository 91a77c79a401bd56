package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.TclException;

/** What can be wrong with a pattern, under the POSIX names that {@code errorCode} shows. */
enum Problem {
    BADPAT("invalid regexp (reg version 0.8)"),
    ECOLLATE("invalid collating element"),
    ECTYPE("invalid character class"),
    EESCAPE("invalid escape \\ sequence"),
    ESUBREG("invalid backreference number"),
    EBRACK("brackets [] not balanced"),
    EPAREN("parentheses () not balanced"),
    EBRACE("braces {} not balanced"),
    BADBR("invalid repetition count(s)"),
    ERANGE("invalid character range"),
    BADRPT("quantifier operand invalid"),
    BADOPT("invalid embedded option"),
    ETOOBIG("regular expression is too complex"),
    ECOLORS("too many colors");

    private final String message;

    Problem(String message) {
        this.message = message;
    }

    TclException inPattern() {
        return error("couldn't compile regular expression pattern: ");
    }

    TclException inMatch() {
        return error("error while matching regular expression: ");
    }

    private TclException error(String context) {
        return new TclException(context + message, "REGEXP", "REG_" + name(), message);
    }
}
