package dev.stackmark.tcl.internal.shell;

import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.files.Locator;
import dev.stackmark.tcl.internal.files.ScriptFiles;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Environment;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.ExitRequest;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One run of the shell: a script file, or else commands from standard input. */
public final class Session {
    static final boolean HAS_MAIN_LOOP = !Flags.TCL_NO_LOADCMD && !Flags.TCL_NO_EVENTS;

    private static final String STARTUP_FILE = "~/.tclshrc";

    private final Interp interp;

    private Session(Interp interp) {
        this.interp = interp;
    }

    /** Returns the exit status, with every channel closed. */
    public static int run(Interp interp, String[] args) {
        try {
            return new Session(interp).runAndClose(args);
        } catch (ExitRequest request) {
            return request.status();
        }
    }

    private int runAndClose(String[] args) {
        try {
            int status = start(args);
            if (HAS_MAIN_LOOP && status == 0 && MainLoop.isWanted(interp)) {
                MainLoop.run(interp);
            }
            CommandEntry exit = interp.global().findCommand("exit");
            if (exit != null && (exit.builtinName() == null || exit.isTraced())) { // A script has hooked it.
                interp.run(interp.invoke(Value.of("exit"), Value.of(status)));
            }
            return status;
        } finally {
            OpenChannels.closeAll(interp);
        }
    }

    private int start(String[] args) {
        boolean encoded = args.length > 2 && args[0].equals("-encoding") && !args[2].startsWith("-");
        int used = encoded ? 3 : args.length > 0 && !args[0].startsWith("-") ? 1 : 0;
        Value name = Value.of(used > 0 ? args[used - 1] : System.getProperty("tcl.executable", "tclsh"));
        set("argv0", name);
        set("argv", ListValue.ofStrings(Arrays.copyOfRange(args, used, args.length)));
        set("argc", Value.of(args.length - used));
        set("tcl_interactive", Value.of(!Flags.TCL_NO_TTY && used == 0 && Prompter.isTerminal()));
        set("tcl_rcFileName", Value.of(STARTUP_FILE));
        if (used > 0) {
            TclException error = source(name, encoded ? args[1] : null, true);
            if (error != null) {
                OpenChannels.print(interp, 2, error.errorInfo() + "\n");
            }
            return error == null ? 0 : 1;
        }
        if (!Flags.TCL_NO_FILESYSTEM) {
            sourceStartupFile();
        }
        new CommandReader(interp).run();
        return 0;
    }

    private void set(String name, Value value) {
        interp.globalVariable(name).set(value);
    }

    private @Nullable TclException source(Value name, @Nullable String encoding, boolean main) {
        try {
            interp.valueOf(ScriptFiles.evaluate(interp, name, encoding, main));
            return null;
        } catch (TclException error) {
            interp.publish(error);
            return error;
        }
    }

    private void sourceStartupFile() {
        if (Environment.of(interp).variables().containsKey("HOME")
                && Locator.of(interp).file(STARTUP_FILE).canRead()) {
            TclException error = source(Value.of(Locator.of(interp).expand(STARTUP_FILE)), null, false);
            if (error != null) {
                OpenChannels.print(interp, 2, error.getMessage() + "\n");
            }
        }
    }
}
