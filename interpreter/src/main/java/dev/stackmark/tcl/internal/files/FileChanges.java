package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The subcommands of {@code file} that make, delete and link files. */
final class FileChanges {
    private static final Choices OPTIONS = new Choices("option", "-force", "--");
    private static final Choices LINK_TYPES = new Choices("option", "-symbolic", "-hard");

    /** The words of {@code copy}, {@code delete} or {@code rename}. */
    record Request(boolean force, ListValue names) {
        static Request of(Value[] args) {
            boolean force = false;
            int at = 1;
            while (at < args.length
                    && args[at].toString().startsWith("-")
                    && OPTIONS.matchExactly(args[at++]).equals("-force")) {
                force = true;
            }
            return new Request(force, ListValue.ofTail(args, at));
        }
    }

    private FileChanges() {}

    static void define(CommandSet commands) {
        commands.define("copy", (interp, args) -> Transfer.invoke(interp, args, false));
        commands.define("rename", (interp, args) -> Transfer.invoke(interp, args, true));
        commands.define("delete", FileChanges::delete);
        commands.define("mkdir", FileChanges::mkdir);
        commands.define("link", "?-linktype? linkname ?target?", FileChanges::link);
        commands.define("readlink", "name", FileChanges::readLink);
    }

    private static Value delete(Interp interp, Value[] args) {
        Request request = Request.of(args);
        for (Value name : request.names) {
            try {
                Path path = Locator.of(interp).path(name.toString());
                if (request.force) {
                    Trees.delete(path);
                } else {
                    Files.delete(path);
                }
            } catch (IOException failure) {
                Errno cause = Errno.of(failure);
                if (cause == Errno.ENOTEMPTY) {
                    throw Errno.EEXIST.errorSaying("error deleting \"" + name + "\": " + cause.message());
                } else if (cause != Errno.ENOENT) {
                    throw cause.error("error deleting", name);
                }
            }
        }
        return Value.empty();
    }

    private static Value mkdir(Interp interp, Value[] args) {
        Locator locator = Locator.of(interp);
        for (int i = 1; i < args.length; i++) {
            List<String> parts = args[i].isEmpty() ? List.of("") : FileNames.split(args[i].toString());
            for (int count = 1; count <= parts.size(); count++) {
                String name = FileNames.join(parts.subList(0, count));
                try {
                    if (!locator.file(name).isDirectory()) {
                        Files.createDirectory(locator.path(name));
                    }
                } catch (IOException failure) {
                    if (!locator.file(name).isDirectory()) { // Somebody else may just have made it.
                        throw Errno.of(failure).error("can't create directory", name);
                    }
                }
            }
        }
        return Value.empty();
    }

    private static Value readLink(Interp interp, Value[] args) {
        try {
            return Value.of(Files.readSymbolicLink(Locator.of(interp).path(args[1].toString()))
                    .toString());
        } catch (IOException failure) {
            throw Errno.of(failure).error("could not read link", args[1]);
        }
    }

    private static Value link(Interp interp, Value[] args) {
        if (args.length == 2) {
            return readLink(interp, args);
        }
        boolean hard = args.length == 4 && LINK_TYPES.match(args[1]).equals("-hard");
        Value name = args[args.length - 2];
        Value target = args[args.length - 1];
        Locator locator = Locator.of(interp);
        String failed = "could not create new link \"" + name + "\"";
        try {
            Path link = locator.path(name.toString());
            Path content = Path.of(locator.expand(target.toString()));
            Path original = hard ? locator.path(target.toString()) : link.resolveSibling(content);
            if (Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
                throw Errno.EEXIST.errorSaying(failed + ": that path already exists");
            } else if (!Files.exists(original) && Files.exists(link.resolveSibling("."))) {
                throw Errno.ENOENT.errorSaying(failed + ": target \"" + target + "\" doesn't exist");
            } else if (hard) {
                Files.createLink(link, original);
            } else {
                Files.createSymbolicLink(link, content);
            }
            return target;
        } catch (NoSuchFileException | InvalidPathException missing) {
            throw Errno.ENOENT.error(failed);
        } catch (IOException failure) {
            throw Errno.of(failure).error(failed + " pointing to", target);
        }
    }
}
