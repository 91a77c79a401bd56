package dev.stackmark.tcl.internal.encoding;

import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Set;

/** The subcommands of {@code encoding}. */
public final class EncodingCommands {
    private EncodingCommands() {}

    public static void define(CommandSet commands) {
        commands.define("convertfrom", "?encoding? data", EncodingCommands::convertFrom);
        commands.define("convertto", "?encoding? data", EncodingCommands::convertTo);
        commands.define("dirs", "?dirList?", EncodingCommands::dirs);
        commands.define("names", "", EncodingCommands::names);
        commands.define("system", "?encoding?", EncodingCommands::system);
    }

    private static Encoding chosen(Interp interp, Value[] args) {
        return (args.length == 3 ? Encodings.named(args[1].toString()) : Encodings.system(interp)).forStream();
    }

    private static Value convertFrom(Interp interp, Value[] args) {
        byte[] bytes = Bytes.of(args[args.length - 1]);
        return Value.of(chosen(interp, args).decode(bytes, 0, bytes.length));
    }

    private static Value convertTo(Interp interp, Value[] args) {
        Encoding encoding = chosen(interp, args);
        ByteQueue bytes = new ByteQueue();
        encoding.encode(args[args.length - 1].toString(), bytes);
        encoding.finish(bytes);
        return bytes.toValue();
    }

    private static Value dirs(Interp interp, Value[] args) {
        Encodings settings = Encodings.of(interp);
        if (args.length == 2) {
            try {
                settings.directories = args[1].toList();
            } catch (TclException notAList) {
                throw new TclException(
                        "expected directory list but got \"" + args[1] + "\"",
                        "TCL",
                        "OPERATION",
                        "ENCODING",
                        "BADPATH");
            }
        }
        return settings.directories;
    }

    private static Value names(Interp interp, Value[] args) {
        Set<String> names = Catalogue.names();
        for (Encoding basic : Encodings.BASIC) {
            names.add(basic.name());
        }
        return ListValue.ofStrings(names);
    }

    private static Value system(Interp interp, Value[] args) {
        if (args.length == 1) {
            return Value.of(Encodings.system(interp).name());
        }
        Sandbox.refuse(interp, "encoding system with an encoding");
        Encodings.of(interp).system = Encodings.named(args[1].isEmpty() ? "identity" : args[1].toString());
        return Value.empty();
    }
}
