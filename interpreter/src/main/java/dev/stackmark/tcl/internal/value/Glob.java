package dev.stackmark.tcl.internal.value;

/** The patterns of {@code string match}. */
public final class Glob {
    private static final int NO_MATCH = -1;

    private Glob() {}

    /** Whether the pattern matches nothing but itself. */
    public static boolean isLiteral(String pattern) {
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c <= '\\' && (c == '*' || c == '?' || c == '[' || c == '\\')) {
                return false;
            }
        }
        return true;
    }

    public static boolean matches(String pattern, String text) {
        return matches(pattern, text, false);
    }

    /** Only the last star is ever retried, which is enough and keeps the time polynomial. */
    public static boolean matches(String pattern, String text, boolean ignoreCase) {
        int at = 0;
        int afterStar = NO_MATCH;
        int starEnd = 0;
        int position = 0;
        while (at < pattern.length() || position < text.length()) {
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                afterStar = ++at;
                starEnd = position;
                if (at == pattern.length()) {
                    return true;
                }
                continue;
            }
            if (position == text.length()) {
                return false;
            }
            at = at == pattern.length()
                    ? NO_MATCH
                    : matchOne(pattern, at, fold(text.charAt(position++), ignoreCase), ignoreCase);
            if (at == NO_MATCH) {
                if (afterStar == NO_MATCH) {
                    return false;
                }
                at = afterStar;
                position = ++starEnd;
                char next = pattern.charAt(at);
                if (!ignoreCase && next != '?' && next != '[' && next != '\\') {
                    starEnd = text.indexOf(next, starEnd);
                    if (starEnd < 0) {
                        return false;
                    }
                    position = starEnd;
                }
            }
        }
        return true;
    }

    /** Where the pattern goes on after its piece at {@code at} has matched {@code c}. */
    private static int matchOne(String pattern, int at, char c, boolean ignoreCase) {
        char piece = pattern.charAt(at);
        return switch (piece) {
            case '?' -> at + 1;
            case '[' -> matchSet(pattern, at + 1, c, ignoreCase);
            case '\\' -> at + 1 < pattern.length() && fold(pattern.charAt(at + 1), ignoreCase) == c ? at + 2 : NO_MATCH;
            default -> fold(piece, ignoreCase) == c ? at + 1 : NO_MATCH;
        };
    }

    private static int matchSet(String pattern, int start, char c, boolean ignoreCase) {
        int at = start;
        while (at < pattern.length() && pattern.charAt(at) != ']') {
            char from = fold(pattern.charAt(at++), ignoreCase);
            char to = from;
            if (at < pattern.length() && pattern.charAt(at) == '-') {
                if (at + 1 == pattern.length()) {
                    return NO_MATCH;
                }
                to = fold(pattern.charAt(at + 1), ignoreCase);
                at += 2;
            }
            if (c >= Math.min(from, to) && c <= Math.max(from, to)) {
                int close = pattern.indexOf(']', at);
                return close < 0 ? pattern.length() : close + 1;
            }
        }
        return NO_MATCH;
    }

    private static char fold(char c, boolean ignoreCase) {
        return ignoreCase ? Character.toLowerCase(c) : c;
    }
}
