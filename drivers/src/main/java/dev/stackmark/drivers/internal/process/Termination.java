package dev.stackmark.drivers.internal.process;

/**
 * How a process ended. Java reports signal 2 as it does {@code exit(130)}, so only another observer can tell which.
 *
 * @param number the signal, or else the exit status
 */
public record Termination(int number, boolean bySignal) {
    private static final int SIGNALLED = 128;

    /** Takes any status that could be a signal's for one. */
    public static Termination guess(int status) {
        boolean bySignal = status > SIGNALLED && status <= SIGNALLED + 64;
        return new Termination(bySignal ? status - SIGNALLED : status, bySignal);
    }

    public boolean isSuccess() {
        return number == 0;
    }

    /** The predicate of a sentence about the process. */
    public String describe() {
        return (bySignal ? "was killed by signal " : "exited with status ") + number;
    }
}
