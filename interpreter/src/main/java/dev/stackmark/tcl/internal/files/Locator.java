package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.host.Environment;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.TclException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Finds the files that a script names. A JVM cannot change its directory, so each family of interpreters has one of its
 * own, and only absolute names reach the system.
 */
public final class Locator {
    private static final int HOME_FIELD = 5;

    private final Interp root;
    private String directory = System.getProperty("user.dir");

    private Locator(Interp root) {
        this.root = root;
    }

    public static Locator of(Interp interp) {
        Locator known = interp.root().find(Locator.class);
        return known != null ? known : interp.root().provide(Locator.class, new Locator(interp.root()));
    }

    public String directory() {
        return directory;
    }

    void changeDirectory(String name) throws IOException {
        String target = path(name).toRealPath().toString();
        if (!new File(target).isDirectory()) {
            throw Errno.ENOTDIR.exception();
        } else if (!new File(target).canExecute()) {
            throw Errno.EACCES.exception();
        }
        directory = target;
    }

    /** The name with the home directory in place of a leading {@code ~} or {@code ~user}. */
    public String expand(String name) {
        if (!name.startsWith("~")) {
            return name;
        }
        int slash = name.indexOf('/');
        String user = name.substring(1, slash < 0 ? name.length() : slash);
        return FileNames.join(List.of(home(user) + (slash < 0 ? "" : name.substring(slash))));
    }

    private String home(String user) {
        if (user.isEmpty()) {
            String home = Environment.of(root).variables().get("HOME");
            if (home == null) {
                throw new TclException(
                        "couldn't find HOME environment variable to expand path", "TCL", "VALUE", "PATH", "HOMELESS");
            }
            return home;
        }
        for (String account : accounts()) {
            String[] fields = account.split(":", -1);
            if (fields.length > HOME_FIELD && fields[0].equals(user)) {
                return fields[HOME_FIELD];
            }
        }
        throw new TclException("user \"" + user + "\" doesn't exist", "TCL", "VALUE", "PATH", "NOUSER");
    }

    private static String[] accounts() {
        try (InputStream in = new FileInputStream("/etc/passwd")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1);
        } catch (IOException unreadable) {
            return new String[0];
        }
    }

    /** For an empty name it is a file that cannot exist. */
    public File file(String name) {
        String expanded = expand(name);
        return new File(
                name.isEmpty() ? "\0" : expanded.startsWith("/") ? expanded : FileNames.child(directory, expanded));
    }

    Path path(String name) throws IOException {
        try {
            return file(name).toPath();
        } catch (InvalidPathException impossible) {
            throw Errno.ENOENT.exception();
        }
    }

    /** The absolute name, with no dots, and no links but for its last part. */
    String normalize(String name) {
        if (name.isEmpty()) {
            return name;
        }
        File current = new File("/");
        boolean endsInDot = false;
        for (String part : file(name).getPath().split("/", -1)) {
            endsInDot = part.equals(".");
            if (part.equals("..")) {
                current = Objects.requireNonNullElse(resolved(current).getParentFile(), new File("/"));
            } else if (!endsInDot && !part.isEmpty()) {
                current = new File(current, part);
            }
        }
        File parent = current.getParentFile();
        return (parent == null || endsInDot ? resolved(current) : new File(resolved(parent), current.getName()))
                .getPath();
    }

    private static File resolved(File file) {
        try {
            return file.getCanonicalFile();
        } catch (IOException unresolvable) {
            return file;
        }
    }
}
