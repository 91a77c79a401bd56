package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.ExitRequest;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Outcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Output, {@code source} and {@code exit}. */
public final class BasicCommands {
    private BasicCommands() {}

    public static void define(CommandSet commands) {
        commands.define("puts", "?-nonewline? ?channelId? string", (interp, args) -> {
            java.io.PrintStream out = args[args.length - 2].is("stderr") ? System.err : System.out;
            out.print(args[args.length - 1] + (args.length > 2 && args[1].is("-nonewline") ? "" : "\n"));
            out.flush();
            return Value.empty();
        });
        commands.define("flush", "channelId", (interp, args) -> Value.empty());
        commands.define(
                "source", "?-encoding name? fileName", (interp, args) -> source(interp, args[args.length - 1], false));
        commands.define("exit", "?returnCode?", (interp, args) -> {
            throw new ExitRequest(args.length > 1 ? args[1].toInt() : 0);
        });
    }

    public static Outcome source(Interp interp, Value name, boolean main) {
        java.io.File file = new java.io.File(name.toString());
        try (InputStream in = new java.io.FileInputStream(file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return interp.source(Source.ofFile(text, file.getAbsolutePath()), name, main);
        } catch (IOException missing) {
            return new TclException("couldn't read file \"" + name + "\": no such file or directory");
        }
    }
}
