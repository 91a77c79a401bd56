package dev.stackmark.tcl.internal.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The format of a {@code scan} command, parsed and checked against the number of its variables. */
final class ScanFormat extends Specifiers {
    /** The type of a directive that matches the character in its {@code characters}, or white space if that is. */
    static final char LITERAL = '%';

    static final int SUPPRESSED = -1;

    /** The most values that an {@code n$} may ask for. */
    private static final int MAX_VALUES = 1 << 24;

    /** One step of a scan. A width of zero is no limit; {@code characters} is what a {@code %[} has in its brackets. */
    record Directive(char type, int slot, int width, int size, String characters) {}

    final List<Directive> directives = new ArrayList<>();
    /** The number of variables, which is zero when the values are returned as a list. */
    final int variables;

    private final BitSet assigned = new BitSet();
    private boolean assignedTwice;

    ScanFormat(String text, int variables) {
        super(text);
        this.variables = variables;
        for (int c = next(); c != END; c = next()) {
            boolean literal = c != '%' || skip('%');
            directives.add(
                    literal ? new Directive(LITERAL, SUPPRESSED, 0, PLAIN, String.valueOf((char) c)) : conversion());
        }
        if (assignedTwice) {
            throw error("variable is assigned by multiple \"%n$\" conversion specifiers", "POLYASSIGNED");
        }
        if (assigned.cardinality() < variables) {
            throw error("variable is not assigned by any conversion specifiers", "UNASSIGNED");
        }
    }

    int slots() {
        return assigned.length();
    }

    private Directive conversion() {
        int slot = skip('*') ? SUPPRESSED : assign(index(assigned.length()));
        boolean limited = atDigit();
        int width = number();
        int size = skip('L') ? LONG : size();
        char type = (char) Math.max(0, next());
        if (type == 'c' && limited) {
            throw error("field width may not be specified in %c conversion", "BADWIDTH");
        }
        if ("cns[".indexOf(type) >= 0 && size >= LONG) {
            throw error("field size modifier may not be specified in %" + type + " conversion", "BADSIZE");
        }
        if (type == 'u' && size == BIG) {
            throw error("unsigned bignum scans are invalid", "BADUNSIGNED");
        }
        if ("cns[dioxXbueEfgG".indexOf(type) < 0) {
            throw error("bad scan conversion character \"" + type + "\"", "BADTYPE");
        }
        return new Directive(type, slot, width, size, type == '[' ? bracketed() : "");
    }

    private int assign(int slot) {
        if (slot >= (variables == 0 ? MAX_VALUES : variables)) {
            throw positional
                    ? indexOutOfRange()
                    : error("different numbers of variable names and field specifiers", "FIELDVARMISMATCH");
        }
        assignedTwice |= assigned.get(slot);
        assigned.set(slot);
        return slot;
    }

    private String bracketed() {
        int start = position;
        skip('^');
        int close = text.indexOf(']', position + 1);
        if (close < 0) {
            throw error("unmatched [ in format string", "BRACKET");
        }
        position = close + 1;
        return text.substring(start, close);
    }
}
