package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.boot.Features;
import dev.stackmark.tcl.internal.host.BasicCommands;
import dev.stackmark.tcl.internal.runtime.ExitRequest;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The command-line shell. */
public final class Shell {
    private Shell() {}

    public static void main(String[] args) throws IOException {
        Interp interp = Features.newInterp();
        Value script = Value.of(args.length == 0 ? "/dev/stdin" : args[0]);
        List<String> rest = Arrays.asList(args).subList(Math.min(1, args.length), args.length);
        interp.globalVariable("argv0").set(script);
        interp.globalVariable("argv").set(ListValue.ofStrings(rest));
        interp.globalVariable("argc").set(Value.of(rest.size()));
        interp.globalVariable("tcl_interactive").set(Value.of(0));
        try {
            interp.valueOf(BasicCommands.source(interp, script, true));
        } catch (TclException error) {
            System.err.println(error.errorInfo());
            System.exit(1);
        } catch (ExitRequest exit) {
            System.exit(exit.status());
        }
    }
}
