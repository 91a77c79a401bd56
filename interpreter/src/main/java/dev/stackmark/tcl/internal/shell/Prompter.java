package dev.stackmark.tcl.internal.shell;

import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.File;
import java.io.IOException;

/** The prompts of an interactive shell. */
final class Prompter {
    private Prompter() {}

    /** Whether standard input is a terminal. Java itself can only say whether output is one as well. */
    @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 always have a console, and it is the last resort.
    static boolean isTerminal() {
        File input = new File("/proc/self/fd/0");
        try {
            String device = input.getCanonicalPath();
            return input.exists()
                    ? device.startsWith("/dev/pts/") || device.startsWith("/dev/tty")
                    : System.console() != null;
        } catch (IOException unknown) {
            return false;
        }
    }

    /** {@code continued} is for the further lines of a command. */
    static void prompt(Interp interp, boolean continued) {
        Value script =
                interp.globalVariable(continued ? "tcl_prompt2" : "tcl_prompt1").find();
        String standard = continued ? "" : "% ";
        if (script != null && interp.run(interp.eval(script)) instanceof TclException error) {
            interp.publish(error.addContext("script that generates prompt"));
            OpenChannels.print(interp, 2, error.getMessage() + "\n");
        } else if (script != null) {
            standard = "";
        }
        OpenChannels.print(interp, 1, standard);
    }
}
