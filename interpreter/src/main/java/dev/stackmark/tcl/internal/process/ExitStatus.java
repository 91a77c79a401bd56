package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.value.TclException;

/** The error for a process that did not succeed. */
final class ExitStatus {
    /** Java, like a shell, reports death by a signal as this plus the signal's number. */
    private static final int KILLED = 128;

    private ExitStatus() {}

    static TclException error(long pid, int status) {
        String signal = switch (status - KILLED) {
            case 2 -> "SIGINT interrupt";
            case 3 -> "SIGQUIT quit signal";
            case 4 -> "SIGILL illegal instruction";
            case 6 -> "SIGABRT SIGABRT";
            case 8 -> "SIGFPE floating-point exception";
            case 9 -> "SIGKILL kill signal";
            case 11 -> "SIGSEGV segmentation violation";
            case 13 -> "SIGPIPE write on pipe with no readers";
            case 14 -> "SIGALRM alarm clock";
            case 15 -> "SIGTERM software termination signal";
            default -> null;
        };
        if (signal == null) {
            return new TclException("", "CHILDSTATUS", Long.toString(pid), Integer.toString(status));
        }
        String[] nameAndText = signal.split(" ", 2);
        return new TclException(
                "child killed: " + nameAndText[1] + "\n",
                "CHILDKILLED",
                Long.toString(pid),
                nameAndText[0],
                nameAndText[1]);
    }
}
