package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Unicode;

/**
 * The constraints that depend only on what stands on either side of a position. Each is a truth table, with one bit
 * for each pair of sides.
 */
final class Anchor {
    /** A side that is an end of the subject. */
    static final int EDGE = 0;
    /** A side that is the start of a subject that begins within a line. */
    static final int MID_LINE_EDGE = 1;

    static final int NEWLINE = 2;
    static final int WORD = 3;
    static final int OTHER = 4;
    static final int SIDES = 5;

    private static final int ANY = (1 << SIDES) - 1;
    private static final int EDGES = 1 << EDGE | 1 << MID_LINE_EDGE;
    private static final int LINE_EDGES = 1 << EDGE | 1 << NEWLINE;
    private static final int NON_WORD = ANY & ~(1 << WORD);

    static final int SUBJECT_START = table(EDGES, ANY);
    static final int SUBJECT_END = table(ANY, EDGES);
    static final int FIRST_LINE_START = table(1 << EDGE, ANY);
    static final int LINE_START = table(LINE_EDGES, ANY);
    static final int LINE_END = table(ANY, LINE_EDGES);
    static final int WORD_START = table(NON_WORD, 1 << WORD);
    static final int WORD_END = table(1 << WORD, NON_WORD);
    static final int WORD_BOUNDARY = WORD_START | WORD_END;
    static final int NOT_WORD_BOUNDARY = table(ANY, ANY) & ~WORD_BOUNDARY;

    private Anchor() {}

    static int sideOf(char c) {
        if (c == '\n') {
            return NEWLINE;
        }
        return Unicode.is(Unicode.WORD, c) ? WORD : OTHER;
    }

    /** The bit that stands for one pair of sides. */
    static int between(int before, int after) {
        return 1 << (before * SIDES + after);
    }

    /** The bits of every pair with one of the sides {@code before} and one of the sides {@code after}. */
    static int table(int before, int after) {
        int table = 0;
        for (int side = 0; side < SIDES; side++) {
            if ((before >> side & 1) != 0) {
                table |= after << (side * SIDES);
            }
        }
        return table;
    }
}
