package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Unicode;
import java.util.BitSet;

/** A set of characters: those listed, and whole Unicode categories, which are never spelt out. */
final class CharSet {
    private final BitSet listed = new BitSet();
    private int categories;
    private boolean negated;

    boolean contains(char c) {
        return (listed.get(c) || Unicode.is(categories, c)) != negated;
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
            case "alnum" -> categories |= Unicode.ALNUM;
            case "alpha" -> categories |= Unicode.ALPHA;
            case "ascii" -> listed.set(0, 128);
            case "blank" -> add(" \t", 0);
            case "cntrl" -> categories |= Unicode.CONTROL;
            case "digit" -> categories |= Unicode.DIGIT;
            case "graph" -> categories |= Unicode.GRAPH;
            case "lower" -> categories |= ignoreCase ? Unicode.ALNUM : Unicode.LOWER;
            case "print" -> add(Unicode.OTHER_SPACES, Unicode.PRINT);
            case "punct" -> categories |= Unicode.PUNCT;
            case "space" -> add("\t\n\013\f\r" + Unicode.OTHER_SPACES, Unicode.SEPARATOR);
            case "upper" -> categories |= ignoreCase ? Unicode.ALNUM : Unicode.UPPER;
            case "xdigit" -> add("0123456789abcdefABCDEF", 0);
            default -> throw Problem.ECTYPE.inPattern();
        }
    }

    /** Adds the class of the escape {@code \d}, {@code \s} or {@code \w}. */
    void addShorthand(char letter) {
        if (letter == 's') {
            addClass("space", false);
        } else {
            categories |= letter == 'd' ? Unicode.DIGIT : Unicode.WORD;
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
