package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.channel.StandardStreams;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.shell.Session;

/**
 * The command-line shell, which behaves as {@code tclsh} does: {@code ?-encoding name? ?fileName arg ...?}. With no file it
 * reads commands from standard input. Scripts run on the main thread, so {@code -Xss} sets their stack.
 */
public final class Shell {
    private Shell() {}

    /** Runs the script, and ends the process with its exit status. */
    public static void main(String[] args) {
        Interp interp = Interpreter.create().interp;
        interp.provide(StandardStreams.class, StandardStreams.process());
        int status;
        try {
            status = Session.run(interp, args);
        } catch (OutOfMemoryError exhausted) {
            System.err.println("out of memory");
            status = 1;
        }
        if (status != 0 || (!Flags.TCL_NO_LOADCMD && Extensions.mayHaveThreads(interp))) {
            System.exit(status);
        }
    }
}
