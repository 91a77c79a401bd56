package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Inline;

/** The syntax of qualified names, in which two or more colons separate the parts. */
public final class Names {
    private Names() {}

    public static boolean isAbsolute(String name) {
        return name.length() > 1 && name.charAt(0) == ':' && name.charAt(1) == ':';
    }

    public static boolean isQualified(String name) {
        return lastSeparator(name) >= 0;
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
    static int lastSeparator(String name) {
        int at = name.length() - 2;
        while (at >= 0) {
            boolean colon = name.charAt(at) == ':';
            if (colon && name.charAt(at + 1) == ':') {
                break;
            }
            // Any other character rules out the pair before it too.
            at -= colon ? 1 : 2;
        }
        return Math.max(at, -1);
    }

    /** Where the index begins in a name of the form {@code array(index)}, at its parenthesis; otherwise -1. */
    public static int indexStart(String name) {
        return !name.isEmpty() && name.charAt(name.length() - 1) == ')' ? name.indexOf('(') : -1;
    }
}
