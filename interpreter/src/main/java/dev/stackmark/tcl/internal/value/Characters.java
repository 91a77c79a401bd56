package dev.stackmark.tcl.internal.value;

/** The ASCII character classes of Tcl's syntax, and its string order. */
public final class Characters {
    private Characters() {}

    /** Whether {@code c} separates list elements. */
    public static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** Whether {@code c} may be part of an unbraced variable name or a bareword. */
    public static boolean isWordPart(char c) {
        return isLetter(c) || isDigit(c) || c == '_';
    }

    /** The value of an ASCII digit, or -1. */
    public static int digit(char c, int radix) {
        int value = c >= '0' && c <= '9' ? c - '0' : isLetter(c) ? (c | ' ') - 'a' + 10 : -1;
        return value < radix ? value : -1;
    }

    /** {@code text} cut to {@code limit} characters, with dots where it was cut. */
    public static String ellipsize(String text, int limit) {
        return text.length() > limit ? text.substring(0, limit) + "..." : text;
    }
}
