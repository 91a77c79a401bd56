package dev.stackmark.tcl.internal.runtime;

/** The syntax of qualified names, in which two or more colons separate the parts. */
public final class Names {
    private Names() {}

    public static boolean isAbsolute(String name) {
        return name.length() > 1 && name.charAt(0) == ':' && name.charAt(1) == ':';
    }

    public static boolean isQualified(String name) {
        return name.contains("::");
    }

    /** What follows the last separator. */
    public static String tail(String name) {
        int separator = name.lastIndexOf("::");
        return separator < 0 ? name : name.substring(separator + 2);
    }

    /** What comes before the last separator. */
    public static String qualifiers(String name) {
        int end = Math.max(0, name.lastIndexOf("::"));
        while (end > 0 && name.charAt(end - 1) == ':') {
            end--;
        }
        return name.substring(0, end);
    }

    /** Where the index begins in a name of the form {@code array(index)}, at its parenthesis; otherwise -1. */
    public static int indexStart(String name) {
        return !name.isEmpty() && name.charAt(name.length() - 1) == ')' ? name.indexOf('(') : -1;
    }
}
