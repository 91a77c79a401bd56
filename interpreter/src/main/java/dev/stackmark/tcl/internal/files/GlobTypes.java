package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The value of {@code glob -types}: a file must be of one of the kinds, and have all of the permissions. */
final class GlobTypes {
    private static final Set<String> PERMISSIONS = Set.of("r", "w", "x", "readonly", "hidden");
    private static final int WRITE_BITS = 0222;

    private final Set<String> permissions = new HashSet<>();
    private String kinds = "";

    GlobTypes(ListValue words) {
        int macintoshCodes = 0;
        for (Value word : words) {
            if (PERMISSIONS.contains(word.toString())) {
                permissions.add(word.toString());
            } else if (word.length() == 1 && "bcdflps".contains(word)) {
                kinds += word;
            } else if (word.length() != 4 && !word.toString().startsWith("macintosh ")) {
                throw new TclException("bad argument to \"-types\": " + word, "TCL", "ARGUMENT", "BAD");
            } else if (++macintoshCodes > 1) {
                throw new TclException(
                        "only one MacOS type or creator argument to \"-types\" allowed", "TCL", "ARGUMENT", "BAD");
            }
        }
    }

    boolean wantsHidden() {
        return permissions.contains("hidden");
    }

    /** {@code listed} says that the file has just been seen in its directory. */
    boolean accepts(File file, boolean listed) {
        try {
            if (kinds.isEmpty() && permissions.isEmpty()) {
                return listed || file.exists() || Files.isSymbolicLink(file.toPath());
            }
            Path path = file.toPath();
            return isPermitted(file)
                    && ((kinds.indexOf(FileKind.LINK.letter) >= 0 && Files.isSymbolicLink(path))
                            || (kinds.isEmpty() ? file.exists() : kinds.indexOf(FileKind.of(path).letter) >= 0));
        } catch (IOException | InvalidPathException missing) {
            return false;
        }
    }

    private boolean isPermitted(File file) throws IOException {
        for (String permission : permissions) {
            boolean has = switch (permission) {
                case "r" -> file.canRead();
                case "w" -> file.canWrite();
                case "x" -> file.canExecute();
                case "hidden" -> file.getName().startsWith(".");
                default -> (FileKind.modeOf(file.toPath()) & WRITE_BITS) == 0;
            };
            if (!has) {
                return false;
            }
        }
        return true;
    }
}
