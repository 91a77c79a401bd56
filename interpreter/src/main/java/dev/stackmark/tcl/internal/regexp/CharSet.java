package dev.stackmark.tcl.internal.regexp;

import java.util.BitSet;

/** A set of characters: those listed, and whole Unicode categories, which are never spelt out. */
final class CharSet {
    private static final int UPPER = 1 << Character.UPPERCASE_LETTER;
    private static final int LOWER = 1 << Character.LOWERCASE_LETTER;
    private static final int ALPHA = UPPER
            | LOWER
            | 1 << Character.TITLECASE_LETTER
            | 1 << Character.MODIFIER_LETTER
            | 1 << Character.OTHER_LETTER;
    private static final int DIGIT = 1 << Character.DECIMAL_DIGIT_NUMBER;
    private static final int CONNECTOR = 1 << Character.CONNECTOR_PUNCTUATION;
    private static final int WORD = ALPHA | DIGIT | CONNECTOR;
    private static final int PUNCT = CONNECTOR
            | 1 << Character.DASH_PUNCTUATION
            | 1 << Character.START_PUNCTUATION
            | 1 << Character.END_PUNCTUATION
            | 1 << Character.INITIAL_QUOTE_PUNCTUATION
            | 1 << Character.FINAL_QUOTE_PUNCTUATION
            | 1 << Character.OTHER_PUNCTUATION;
    private static final int SEPARATOR =
            1 << Character.SPACE_SEPARATOR | 1 << Character.LINE_SEPARATOR | 1 << Character.PARAGRAPH_SEPARATOR;
    private static final int CONTROL = 1 << Character.CONTROL | 1 << Character.FORMAT | 1 << Character.PRIVATE_USE;
    private static final int GRAPH = ~(SEPARATOR | CONTROL | 1 << Character.SURROGATE | 1 << Character.UNASSIGNED);

    /** Spaces to Tcl, though not separators to Unicode. */
    private static final String OTHER_SPACES = "\u0085\u180e\u200b\u2060\ufeff";

    private final BitSet listed = new BitSet();
    private int categories;
    private boolean negated;

    static boolean isWord(char c) {
        return (WORD >> Character.getType(c) & 1) != 0;
    }

    static boolean isSpace(char c) {
        return (c >= '\t' && c <= '\r') || (SEPARATOR >> Character.getType(c) & 1) != 0 || OTHER_SPACES.indexOf(c) >= 0;
    }

    boolean contains(char c) {
        return (listed.get(c) || (categories >> Character.getType(c) & 1) != 0) != negated;
    }

    void addRange(char first, char last, boolean ignoreCase) {
        listed.set(first, last + 1);
        for (int c = first; ignoreCase && c <= last; c++) {
            listed.set(Character.toLowerCase((char) c));
            listed.set(Character.toUpperCase((char) c));
            listed.set(Character.toTitleCase((char) c));
        }
    }

    /** Adds the class {@code [:name:]}. */
    void addClass(String name, boolean ignoreCase) {
        switch (name) {
            case "alnum" -> categories |= ALPHA | DIGIT;
            case "alpha" -> categories |= ALPHA;
            case "ascii" -> listed.set(0, 128);
            case "blank" -> add(" \t", 0);
            case "cntrl" -> categories |= CONTROL;
            case "digit" -> categories |= DIGIT;
            case "graph" -> categories |= GRAPH;
            case "lower" -> categories |= ignoreCase ? ALPHA | DIGIT : LOWER;
            case "print" -> add(OTHER_SPACES, GRAPH | SEPARATOR);
            case "punct" -> categories |= PUNCT;
            case "space" -> add("\t\n\013\f\r" + OTHER_SPACES, SEPARATOR);
            case "upper" -> categories |= ignoreCase ? ALPHA | DIGIT : UPPER;
            case "xdigit" -> add("0123456789abcdefABCDEF", 0);
            default -> throw Problem.ECTYPE.inPattern();
        }
    }

    /** Adds the class of the escape {@code \d}, {@code \s} or {@code \w}. */
    void addShorthand(char letter) {
        if (letter == 's') {
            addClass("space", false);
        } else {
            categories |= letter == 'd' ? DIGIT : WORD;
        }
    }

    /** Turns the finished set into its complement. */
    void negate(boolean withoutNewline) {
        if (withoutNewline) {
            listed.set('\n');
        }
        negated = true;
    }

    private void add(String chars, int moreCategories) {
        for (int i = 0; i < chars.length(); i++) {
            listed.set(chars.charAt(i));
        }
        categories |= moreCategories;
    }
}
