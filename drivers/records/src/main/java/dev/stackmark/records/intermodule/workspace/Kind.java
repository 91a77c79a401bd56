package dev.stackmark.records.intermodule.workspace;

/** What a variant is a build of. */
public enum Kind {
    /** The Tcl interpreter, compiled from {@code work/src}. */
    TCL,
    /** A user's JUnit suite. */
    JUNIT,
    /** A native program, built and run by commands. */
    COMMAND
}
