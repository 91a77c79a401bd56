package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Inline;

/** The syntax of qualified names, in which two or more colons separate the parts. */
public final class Names {
    private Names() {}

    public static boolean isAbsolute(String name) {
        return name.length() > 1 && name.charAt(0) == ':' && name.charAt(1) == ':';
    }

    public static boolean isQualified(String name) {
        for (int colon = name.indexOf(':');
                colon >= 0 && colon + 1 < name.length();
                colon = name.indexOf(':', colon + 1)) {
            if (name.charAt(colon + 1) == ':') {
                return true;
            }
        }
        return false;
    }

    /** What follows the last separator. */
    public static String tail(String name) {
        int separator = lastSeparator(name);
        return separator < 0 ? name : name.substring(separator + 2, name.length());
    }

    /** What comes before the last separator. */
    public static String qualifiers(String name) {
        int end = Math.max(0, lastSeparator(name));
        while (end > 0 && name.charAt(end - 1) == ':') {
            end--;
        }
        return name.substring(0, end);
    }

    /** What {@code lastIndexOf("::")} gives, in half the frames. */
    @Inline
    private static int lastSeparator(String name) {
        int at = name.length() - 2;
        while (at >= 0 && (name.charAt(at) != ':' || name.charAt(at + 1) != ':')) {
            at--;
        }
        return Math.max(at, -1);
    }

    /** Where the index begins in a name of the form {@code array(index)}, at its parenthesis; otherwise -1. */
    public static int indexStart(String name) {
        return !name.isEmpty() && name.charAt(name.length() - 1) == ')' ? name.indexOf('(') : -1;
    }
}
