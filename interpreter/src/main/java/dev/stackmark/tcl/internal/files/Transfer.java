package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** {@code file copy} and {@code file rename}. */
final class Transfer {
    private final Locator locator;
    private final boolean moves;
    private final boolean force;
    private final String failed;

    private Transfer(Locator locator, boolean moves, boolean force) {
        this.locator = locator;
        this.moves = moves;
        this.force = force;
        this.failed = moves ? "error renaming" : "error copying";
    }

    static Value invoke(Interp interp, Value[] args, boolean moves) {
        FileChanges.Request request = FileChanges.Request.of(args);
        ListValue names = request.names();
        if (names.size() < 2) {
            throw Usage.error(args, 1, "?-option value ...? source ?source ...? target");
        }
        Transfer transfer = new Transfer(Locator.of(interp), moves, request.force());
        String target = names.get(names.size() - 1).toString();
        boolean intoDirectory = transfer.locator.file(target).isDirectory();
        if (!intoDirectory && names.size() > 2) {
            throw Errno.ENOTDIR.errorSaying(transfer.failed + ": target \"" + target + "\" is not a directory");
        }
        for (Value name : names.range(0, names.size() - 1)) {
            String source = name.toString();
            transfer.carry(
                    source,
                    intoDirectory ? FileNames.join(List.of(target, FileCommands.tail(interp, source))) : target);
        }
        return Value.empty();
    }

    private void carry(String source, String target) {
        Path from;
        boolean directory;
        try {
            from = locator.path(source);
            directory = FileKind.of(from, LinkOption.NOFOLLOW_LINKS) == FileKind.DIRECTORY;
        } catch (IOException failure) {
            throw Errno.of(failure).error(failed, source);
        }
        String both = failed + " \"" + source + "\" to \"" + target + "\"";
        try {
            Path to = locator.path(target);
            if (Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
                if (!force) {
                    throw Errno.EEXIST.error(both);
                } else if (!Files.isSymbolicLink(from) && !Files.isSymbolicLink(to) && Files.isSameFile(from, to)) {
                    return;
                } else if (directory != Files.isDirectory(to, LinkOption.NOFOLLOW_LINKS)) {
                    throw Errno.EISDIR.errorSaying("can't overwrite " + (directory ? "file" : "directory") + " \""
                            + target + "\" with " + (directory ? "directory" : "file") + " \"" + source + "\"");
                }
            }
            if (directory && Path.of(locator.normalize(target)).startsWith(locator.normalize(source))) {
                throw Errno.EINVAL.errorSaying(both + ": trying to rename a volume or move a directory into itself");
            }
            carry(from, to);
        } catch (IOException failure) {
            Errno cause = Errno.of(failure);
            String culprit =
                    failure instanceof FileSystemException known && directory && !moves ? known.getFile() : null;
            if (culprit != null && culprit.startsWith(from + "/")) {
                throw cause.error(both + ":", culprit);
            }
            throw from.toString().equals(culprit)
                    ? cause.error(failed, source)
                    : (cause == Errno.ENOTEMPTY ? Errno.EEXIST : cause).error(both);
        }
    }

    private void carry(Path from, Path to) throws IOException {
        if (!moves) {
            Trees.copy(from, to);
            return;
        }
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherDevice) {
            Trees.copy(from, to);
            Trees.delete(from);
        }
    }
}
