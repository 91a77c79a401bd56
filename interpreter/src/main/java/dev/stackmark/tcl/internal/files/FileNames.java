package dev.stackmark.tcl.internal.files;

import java.util.ArrayList;
import java.util.List;

/** The syntax of Unix file names as Tcl 8.6 has it, in which a leading tilde makes a name absolute. */
final class FileNames {
    /** What a part that starts with a tilde is given to keep it from meaning a home directory. */
    private static final String TILDE_GUARD = "./";

    private FileNames() {}

    static boolean isAbsolute(String name) {
        return name.startsWith("/") || name.startsWith("~");
    }

    static List<String> split(String name) {
        List<String> parts = new ArrayList<>();
        if (name.startsWith("/")) {
            parts.add("/");
        }
        for (int start = 0; start < name.length(); ) {
            int slash = name.indexOf('/', start);
            int end = slash < 0 ? name.length() : slash;
            if (end > start) {
                parts.add(start == 0 ? name.substring(0, end) : guard(name.substring(start, end)));
            }
            start = end + 1;
        }
        return parts;
    }

    static String guard(String part) {
        return part.startsWith("~") ? TILDE_GUARD + part : part;
    }

    static String join(List<String> names) {
        StringBuilder joined = new StringBuilder();
        for (String name : names) {
            if (isAbsolute(name)) {
                joined.setLength(0);
            }
            boolean guarded = joined.length() > 0 && name.startsWith(TILDE_GUARD + "~");
            if (name.startsWith("/")) {
                joined.append('/');
            }
            for (String part :
                    name.substring(guarded ? TILDE_GUARD.length() : 0).split("/", -1)) {
                boolean separate = !part.isEmpty() && joined.length() > 0 && joined.charAt(joined.length() - 1) != '/';
                joined.append(separate ? "/" : "").append(part);
            }
        }
        return joined.toString();
    }

    /** A name within a directory, with no meaning given to tildes. */
    static String child(String directory, String name) {
        return directory.isEmpty() || directory.endsWith("/") ? directory + name : directory + "/" + name;
    }

    /** From the last dot of the last part. */
    static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot) : "";
    }
}
