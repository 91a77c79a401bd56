package dev.stackmark.tcl.internal.binary;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.TclException;
import java.nio.ByteOrder;

/** Steps through the field specifiers of {@code binary format} or {@code binary scan}. */
final class Fields {
    // Counts that are not numbers.
    static final int ABSENT = -1;
    static final int ALL = -2;

    private static final String BIG_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? "SIWRQtnmfd" : "SIWRQ";

    char type;
    boolean unsigned;
    int count;
    private final String format;
    private int position;

    Fields(String format) {
        this.format = format;
    }

    static TclException notEnoughArguments() {
        return new TclException("not enough arguments for all format specifiers");
    }

    /** Moves to the next field, if there is one. */
    boolean next() {
        int start = position;
        while (peek() == ' ') {
            position++;
        }
        if (position == format.length()) {
            return false;
        }
        type = format.charAt(position++);
        unsigned = skip('u');
        count = skip('*') ? ALL : ABSENT;
        while (count != ALL && Characters.isDigit(peek())) {
            count = (int) Math.min(Math.max(count, 0) * 10L + format.charAt(position++) - '0', Integer.MAX_VALUE);
        }
        if (bits() == 0 && !isMove()) {
            throw new TclException("bad field specifier \"" + format.charAt(start) + "\"");
        }
        if (type == '@' && count == ABSENT) {
            throw new TclException("missing count for \"@\" field specifier");
        }
        return true;
    }

    /** The size of one item of the field; zero if the field only moves the cursor. */
    int bits() {
        return switch (type) {
            case 'b', 'B' -> 1;
            case 'h', 'H' -> 4;
            case 'a', 'A', 'c' -> 8;
            case 's', 'S', 't' -> 16;
            case 'i', 'I', 'n', 'f', 'r', 'R' -> 32;
            case 'w', 'W', 'm', 'd', 'q', 'Q' -> 64;
            default -> 0;
        };
    }

    /** The bytes that {@code items} items of the field take. */
    long bytes(long items) {
        return (items * bits() + 7) / 8;
    }

    /** The number of items, where a star means {@code all}. */
    long items(long all) {
        return count == ALL ? all : count == ABSENT ? 1 : count;
    }

    boolean isMove() {
        return type == 'x' || type == 'X' || type == '@';
    }

    boolean isString() {
        return type == 'a' || type == 'A';
    }

    /** Whether the field is a string of binary or hexadecimal digits. */
    boolean isDigits() {
        return bits() < Byte.SIZE;
    }

    boolean isReal() {
        return "frRdqQ".indexOf(type) >= 0;
    }

    boolean isBigEndian() {
        return BIG_ENDIAN.indexOf(type) >= 0;
    }

    /** How far from the low end of its byte the digit with this index lies. */
    int shiftOfDigit(int index) {
        int shift = (index * bits()) & 7;
        return type < 'a' ? Byte.SIZE - bits() - shift : shift;
    }

    /** Where a move from {@code cursor} leads, which may be past the {@code end} of the data. */
    long move(long cursor, long end) {
        return switch (type) {
            case 'x' -> cursor + items(end - cursor);
            case 'X' -> Math.max(0, cursor - items(cursor));
            default -> items(end);
        };
    }

    private char peek() {
        return position < format.length() ? format.charAt(position) : '\0';
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        if (found) {
            position++;
        }
        return found;
    }
}
