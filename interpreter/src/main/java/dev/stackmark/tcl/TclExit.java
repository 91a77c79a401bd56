package dev.stackmark.tcl;

/** A script called {@code exit}. The JVM goes on: what to do is the caller's choice. */
public final class TclExit extends RuntimeException {
    private final int status;

    TclExit(int status) {
        super("exit " + status, null, false, false);
        this.status = status;
    }

    /** The number given to {@code exit}. */
    public int status() {
        return status;
    }
}
