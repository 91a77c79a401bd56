package dev.stackmark.tcl.internal.parse;

/**
 * Where each brace of a deeply nested word closes. Without it every level of nested bodies would scan all the levels
 * inside it again, and parsing would take quadratic time.
 */
public final class BraceIndex {
    /** Scanning again is cheaper than an index at any depth that people write. */
    static final int WORTHWHILE_DEPTH = 64;

    private final int start;
    private final int[] closes;

    /** Indexes the balanced text in {@code [start, end)}, whose braces nest at most {@code depth} deep. */
    BraceIndex(String text, int start, int end, int depth) {
        this.start = start;
        this.closes = new int[end - start];
        int[] opens = new int[depth];
        int open = 0;
        for (int at = start; at < end; at++) {
            switch (text.charAt(at)) {
                case '\\' -> at++;
                case '{' -> opens[open++] = at;
                case '}' -> closes[opens[--open] - start] = at;
                default -> {}
            }
        }
    }

    /** The position of the brace that closes the one at {@code open}, or 0 if that is not known. */
    int closeOf(int open) {
        return closes[open - start];
    }
}
