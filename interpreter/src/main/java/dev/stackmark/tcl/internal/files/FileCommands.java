package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The subcommands of {@code file}, and those among them that only work on names. */
public final class FileCommands {
    private FileCommands() {}

    public static void define(CommandSet commands) {
        commands.define("channels", "?pattern?", ChannelTable::names);
        commands.define("dirname", "name", FileCommands::dirname);
        commands.define("extension", "name", (interp, args) -> Value.of(FileNames.extension(args[1].toString())));
        commands.define("join", FileCommands::join);
        commands.define(
                "nativename",
                "name",
                (interp, args) ->
                        Value.of(FileNames.join(List.of(Locator.of(interp).expand(args[1].toString())))));
        commands.define(
                "normalize",
                "name",
                (interp, args) -> Value.of(Locator.of(interp).normalize(args[1].toString())));
        commands.define(
                "pathtype",
                "name",
                (interp, args) -> Value.of(FileNames.isAbsolute(args[1].toString()) ? "absolute" : "relative"));
        commands.define("rootname", "name", FileCommands::rootname);
        commands.define("separator", "?name?", (interp, args) -> onFileSystem(args, "/"));
        commands.define("split", "name", (interp, args) -> ListValue.ofStrings(FileNames.split(args[1].toString())));
        commands.define("system", "name", (interp, args) -> onFileSystem(args, "native"));
        commands.define("tail", "name", (interp, args) -> Value.of(tail(interp, args[1].toString())));
        commands.define("volumes", "", (interp, args) -> Value.of("/"));
        FileQueries.define(commands);
        FileChanges.define(commands);
        commands.define("attributes", FileAttributes::invoke);
        if (!Flags.TCL_NO_NONSTDCHAN) {
            commands.define("tempfile", "?nameVar? ?template?", FileDriver::openTemporary);
        }
    }

    private static Value onFileSystem(Value[] args, String answer) {
        if (args.length > 1 && args[1].isEmpty()) {
            throw new TclException("unrecognised path", "TCL", "LOOKUP", "FILESYSTEM", "");
        }
        return Value.of(answer);
    }

    /** A home directory by itself has to be looked up to be taken apart. */
    private static List<String> parts(Interp interp, String name) {
        List<String> parts = FileNames.split(name);
        return parts.size() == 1 && name.startsWith("~") && !Sandbox.confines(interp)
                ? FileNames.split(Locator.of(interp).expand(name))
                : parts;
    }

    private static Value dirname(Interp interp, Value[] args) {
        List<String> parts = parts(interp, args[1].toString());
        if (parts.size() > 1) {
            return Value.of(FileNames.join(parts.subList(0, parts.size() - 1)));
        }
        return Value.of(parts.isEmpty() || !FileNames.isAbsolute(parts.get(0)) ? "." : parts.get(0));
    }

    static String tail(Interp interp, String name) {
        List<String> parts = parts(interp, name);
        String last = parts.isEmpty() ? "" : parts.get(parts.size() - 1);
        return FileNames.isAbsolute(last) ? "" : last;
    }

    private static Value join(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, Integer.MAX_VALUE, "name ?name ...?");
        List<String> names = new ArrayList<>();
        for (int i = 1; i < args.length; i++) {
            names.add(args[i].toString());
        }
        return Value.of(FileNames.join(names));
    }

    private static Value rootname(Interp interp, Value[] args) {
        String name = args[1].toString();
        return Value.of(
                name.substring(0, name.length() - FileNames.extension(name).length()));
    }
}
