package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.value.TclException;

/** The shapes of TclOO's error codes. */
final class Errors {
    private Errors() {}

    static TclException of(String message, String cause) {
        return new TclException(message, "TCL", "OO", cause);
    }

    static TclException misuse(String message) {
        return of(message, "MONKEY_BUSINESS");
    }

    static TclException lookup(String message, String kind, String name) {
        return new TclException(message, "TCL", "LOOKUP", kind, name);
    }
}
