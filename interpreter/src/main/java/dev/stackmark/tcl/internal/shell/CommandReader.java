package dev.stackmark.tcl.internal.shell;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads commands from standard input and evaluates each as soon as it is complete. An error does not end it. */
final class CommandReader {
    private final Interp interp;

    CommandReader(Interp interp) {
        this.interp = interp;
    }

    void run() {
        StringBuilder command = new StringBuilder();
        while (OpenChannels.standard(interp, 0) != null) {
            if (!Flags.TCL_NO_TTY && isInteractive()) {
                Prompter.prompt(interp, command.length() > 0);
            }
            String line = readLine();
            if (line == null) {
                return;
            }
            command.append(line).append('\n');
            if (Parser.isComplete(command.toString())) {
                evaluate(Value.of(command.substring(0, command.length() - 1)));
                command.setLength(0);
            }
        }
    }

    private boolean isInteractive() {
        Value flag = interp.globalVariable("tcl_interactive").find();
        try {
            return flag != null && flag.toBoolean();
        } catch (TclException notABoolean) {
            return false;
        }
    }

    /** Waits for the line even if the script has made the channel non-blocking. */
    private @Nullable String readLine() {
        Channel in = OpenChannels.standard(interp, 0);
        if (in == null || (in.directions() & Driver.READ) == 0) {
            return null;
        }
        try {
            if (Session.HAS_MAIN_LOOP && MainLoop.isWanted(interp)) {
                return MainLoop.readLine(interp, in);
            }
            String line = in.input.readLine();
            if (line == null && in.input.isBlocked()) {
                in.setBlocking(true);
                line = in.input.readLine();
                in.setBlocking(false);
            }
            return line;
        } catch (IOException | TclException unreadable) {
            return null;
        }
    }

    private void evaluate(Value command) {
        try {
            if (!Flags.TCL_NO_TTY && isInteractive()) {
                interp.run(interp.invoke(Value.of("::history"), Value.of("add"), command));
            }
            Value result = interp.valueOf(interp.eval(command));
            if (!Flags.TCL_NO_TTY && isInteractive() && !result.isEmpty()) {
                OpenChannels.print(interp, 1, result + "\n");
            }
        } catch (TclException error) {
            interp.publish(error);
            OpenChannels.print(interp, 2, error.getMessage() + "\n");
        }
    }
}
