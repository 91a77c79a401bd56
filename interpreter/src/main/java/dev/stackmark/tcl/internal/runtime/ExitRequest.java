package dev.stackmark.tcl.internal.runtime;

/** Carries {@code exit} past every {@code catch}, out to the program that runs the interpreter. */
public final class ExitRequest extends RuntimeException {
    private final int status;

    public ExitRequest(int status) {
        super(null, null, false, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
