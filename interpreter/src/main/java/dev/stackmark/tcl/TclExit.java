package dev.stackmark.tcl;

/** A script called {@code exit}. */
public final class TclExit extends RuntimeException {
    private final int status;

    TclExit(int status) {
        super("exit " + status, null, false, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
