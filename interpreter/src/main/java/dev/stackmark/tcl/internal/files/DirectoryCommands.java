package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;

/** {@code cd}, {@code pwd} and {@code glob}. */
public final class DirectoryCommands {
    private DirectoryCommands() {}

    public static void define(CommandSet commands) {
        commands.define("cd", "?dirName?", DirectoryCommands::cd);
        commands.define("pwd", "", (interp, args) -> Value.of(Locator.of(interp).directory()));
        commands.define("glob", GlobCommand::invoke);
    }

    private static Value cd(Interp interp, Value[] args) {
        String name = args.length == 1 ? "~" : args[1].toString();
        try {
            Locator.of(interp).changeDirectory(name);
        } catch (IOException failure) {
            throw Errno.of(failure).error("couldn't change working directory to", name);
        }
        return Value.empty();
    }
}
