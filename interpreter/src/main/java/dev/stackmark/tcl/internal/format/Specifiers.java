package dev.stackmark.tcl.internal.format;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.TclException;

/** Reads the parts of a field specifier that {@code format} and {@code scan} have in common. */
class Specifiers {
    static final int END = -1;

    // Size modifiers.
    static final int PLAIN = 0;
    static final int SHORT = 1;
    static final int LONG = 2;
    static final int BIG = 3;

    final String text;
    int position;
    boolean positional;
    private boolean sequential;

    Specifiers(String text) {
        this.text = text;
    }

    static TclException error(String message, String code) {
        return new TclException(message, "TCL", "FORMAT", code);
    }

    static TclException indexOutOfRange() {
        return error("\"%n$\" argument index out of range", "INDEXRANGE");
    }

    final int next() {
        return position < text.length() ? text.charAt(position++) : END;
    }

    final boolean skip(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        if (found) {
            position++;
        }
        return found;
    }

    final boolean atDigit() {
        return position < text.length() && Characters.isDigit(text.charAt(position));
    }

    /** Reads any digits: none is zero, and too many is the largest int. */
    final int number() {
        long number = 0;
        while (atDigit()) {
            number = Math.min(number * 10 + next() - '0', Integer.MAX_VALUE);
        }
        return (int) number;
    }

    /** The index that an {@code n$} chooses, or else {@code following}. */
    final int index(int following) {
        int start = position;
        int number = number();
        boolean chosen = position > start && skip('$');
        if (chosen ? sequential : positional) {
            throw error("cannot mix \"%\" and \"%n$\" conversion specifiers", "MIXEDSPECTYPES");
        }
        if (!chosen) {
            sequential = true;
            position = start;
            return following;
        }
        positional = true;
        if (number == 0) {
            throw indexOutOfRange();
        }
        return number - 1;
    }

    final int size() {
        if (skip('l')) {
            return skip('l') ? BIG : LONG;
        }
        return skip('h') ? SHORT : PLAIN;
    }
}
