package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.value.TclException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.util.Locale;

/** POSIX errors as Tcl words them. Java hides the number, so each is known by its exception or the C library's text. */
public enum Errno {
    EACCES("permission denied"),
    EADDRINUSE("address already in use"),
    EADDRNOTAVAIL("cannot assign requested address"),
    EBADF("bad file number", "bad file descriptor"),
    EBUSY("file busy", "resource busy"),
    ECONNREFUSED("connection refused"),
    ECONNRESET("connection reset by peer", "connection reset"),
    EEXIST("file already exists", "file exists"),
    EHOSTUNREACH("host is unreachable", "no route to host"),
    EINTR("interrupted system call"),
    EINVAL("invalid argument"),
    EISDIR("illegal operation on a directory", "is a directory"),
    ELOOP("too many levels of symbolic links"),
    EMFILE("too many open files"),
    ENAMETOOLONG("file name too long"),
    ENETUNREACH("network is unreachable"),
    ENOENT("no such file or directory"),
    ENOSPC("no space left on device"),
    ENOTCONN("socket is not connected", "not connected"),
    ENOTDIR("not a directory"),
    ENOTEMPTY("directory not empty"),
    ENXIO("no such device or address"),
    EPERM("not owner", "operation not permitted"),
    EPIPE("broken pipe"),
    EROFS("read-only file system"),
    ESPIPE("invalid seek", "illegal seek"),
    ETIMEDOUT("connection timed out"),
    EXDEV("cross-domain link", "cross-device link"),
    E2BIG("argument list too long"),
    EIO("I/O error", "input/output error");

    private final String message;
    private final String systemText;

    Errno(String message) {
        this(message, message);
    }

    Errno(String message, String systemText) {
        this.message = message;
        this.systemText = systemText;
    }

    public static Errno of(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return ENOENT;
        } else if (failure instanceof AccessDeniedException) {
            return EACCES;
        } else if (failure instanceof FileAlreadyExistsException) {
            return EEXIST;
        } else if (failure instanceof DirectoryNotEmptyException) {
            return ENOTEMPTY;
        } else if (failure instanceof NotDirectoryException) {
            return ENOTDIR;
        } else if (failure instanceof NotLinkException) {
            return EINVAL;
        } else if (failure instanceof InterruptedIOException || failure instanceof ClosedByInterruptException) {
            return EINTR;
        }
        return describedBy(String.valueOf(
                failure instanceof FileSystemException known ? known.getReason() : failure.getMessage()));
    }

    /** The last match counts, since a file's name may come before the reason. */
    private static Errno describedBy(String text) {
        String lowered = text.toLowerCase(Locale.ROOT);
        Errno found = EIO;
        int last = -1;
        for (Errno errno : values()) {
            int at = lowered.lastIndexOf(errno.systemText);
            if (at > last) {
                last = at;
                found = errno;
            }
        }
        return found;
    }

    public String message() {
        return message;
    }

    /** An exception that {@link #of} knows as this error. */
    public IOException exception() {
        return new IOException(systemText);
    }

    /** The Tcl error that says what failed, and then why. */
    public TclException error(String whatFailed) {
        return errorSaying(whatFailed + ": " + message);
    }

    /** The Tcl error for an action on something named, as in {@code couldn't open "x": permission denied}. */
    public TclException error(String action, Object name) {
        return error(action + " \"" + name + "\"");
    }

    public TclException errorSaying(String wholeMessage) {
        return new TclException(wholeMessage, "POSIX", name(), message);
    }
}
