package dev.stackmark.tcl.internal.format;

import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Locale;

/** One run of the {@code format} command. */
final class Formatter extends Specifiers {
    /** The flags, each of which has the bit of its index. */
    private static final String FLAGS = "-+ 0#";

    private static final int LEFT = 1;
    private static final int PLUS = 2;
    private static final int SPACE = 4;
    private static final int ZERO = 8;
    private static final int ALTERNATE = 16;

    private static final int FIRST_ARGUMENT = 2;
    private static final int ABSENT = -1;
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 1024;

    private final Value[] words;
    private final StringBuilder out = new StringBuilder(32);
    private int argument;
    private int flags;
    private int width;
    private int precision;

    /** Takes all the words of the command. */
    Formatter(Value[] words) {
        super(words[1].toString());
        this.words = words;
    }

    Value format() {
        for (int percent = text.indexOf('%'); percent >= 0; percent = text.indexOf('%', position)) {
            out.append(text, position, percent);
            position = percent + 1;
            if (skip('%')) {
                out.append('%');
            } else {
                readLayout();
                int size = size();
                convert(next(), size, take());
            }
        }
        return Value.of(out.append(text, position, text.length()).toString());
    }

    private void readLayout() {
        argument = index(argument);
        requireArguments(1);
        flags = 0;
        for (; position < text.length() && FLAGS.indexOf(text.charAt(position)) >= 0; position++) {
            flags |= 1 << FLAGS.indexOf(text.charAt(position));
        }
        width = amount();
        if (width < 0) {
            flags |= LEFT;
            width = -width;
        }
        requireRoom(width);
        boolean precise = skip('.');
        int digits = Math.max(0, amount());
        precision = precise ? digits : ABSENT;
    }

    private int amount() {
        if (!skip('*')) {
            return number();
        }
        requireArguments(2);
        return Math.max(-Integer.MAX_VALUE, take().toInt());
    }

    private Value take() {
        return words[FIRST_ARGUMENT + argument++];
    }

    private void requireArguments(int count) {
        if (argument > words.length - FIRST_ARGUMENT - count) {
            throw positional
                    ? indexOutOfRange()
                    : error("not enough arguments for all format specifiers", "FIELDVARMISMATCH");
        }
    }

    private void requireRoom(int length) {
        if (length > MAX_LENGTH - out.length()) {
            throw error("max size for a Tcl value exceeded", "OVERFLOW");
        }
    }

    private void convert(int type, int size, Value value) {
        switch (type) {
            case 's' -> {
                boolean whole = precision == ABSENT || precision >= value.length();
                text(whole ? value.toString() : value.subSequence(0, precision));
            }
            case 'c' -> {
                int code = value.toInt();
                text(String.valueOf(Character.isBmpCodePoint(code) ? (char) code : '\ufffd'));
            }
            case 'd', 'i' -> integer(value, 'd', 10, size);
            case 'u' -> integer(value, type, 10, size);
            case 'o' -> integer(value, type, 8, size);
            case 'x', 'X' -> integer(value, type, 16, size);
            case 'b' -> integer(value, type, 2, size);
            case 'e', 'E', 'f', 'g', 'G' -> real(value.toDouble(), (char) type);
            case END -> throw error("format string ended in middle of field specifier", "INCOMPLETE");
            default -> throw error("bad field specifier \"" + (char) type + "\"", "BADTYPE");
        }
    }

    private void text(String string) {
        pad("", 0, string, has(ZERO) ? '0' : ' ');
    }

    private void integer(Value value, int type, int radix, int size) {
        if (type == 'u' && size == BIG) {
            throw error("unsigned bignum format is invalid", "BADUNSIGNED");
        }
        NumberValue number = value.asNumber();
        if (number == null || number instanceof DoubleValue) {
            throw new TclException("expected integer but got \"" + value + "\"", "TCL", "VALUE", "NUMBER");
        }
        String digits = digits(number, type == 'd', radix, size);
        boolean negative = digits.charAt(0) == '-';
        String prefix = type == 'd' || size == BIG ? sign(negative) : "";
        digits = negative ? digits.substring(1) : digits;
        if (has(ALTERNATE) && radix == 8) {
            digits = digits.equals("0") ? digits : "0".concat(digits);
        } else if (has(ALTERNATE) && radix != 10) {
            prefix = prefix + '0' + (char) type;
        }
        requireRoom(precision);
        int zeros = precision != ABSENT ? precision : has(ZERO) ? width - prefix.length() : 0;
        pad(prefix, zeros - digits.length(), type == 'X' ? digits.toUpperCase(Locale.ROOT) : digits, ' ');
    }

    private static String digits(NumberValue number, boolean signed, int radix, int size) {
        if (size == BIG) {
            return number.bigValue().toString(radix);
        }
        long bits = number.longValue();
        if (signed) {
            return Long.toString(size == SHORT ? (short) bits : bits);
        }
        return Long.toUnsignedString(size == SHORT ? bits & 0xffff : bits, radix);
    }

    private void real(double value, char type) {
        requireRoom(precision);
        String sign = sign(Double.doubleToRawLongBits(value) < 0);
        String digits =
                Reals.format(Math.abs(value), (char) (type | ' '), precision == ABSENT ? 6 : precision, has(ALTERNATE));
        boolean zeros = has(ZERO) && !has(LEFT) && Double.isFinite(value);
        digits = type < 'a' ? digits.toUpperCase(Locale.ROOT) : digits;
        pad(sign, zeros ? width - sign.length() - digits.length() : 0, digits, ' ');
    }

    private String sign(boolean negative) {
        if (negative) {
            return "-";
        }
        return has(PLUS) ? "+" : has(SPACE) ? " " : "";
    }

    private void pad(String prefix, int zeros, String body, char filler) {
        int padding = width - prefix.length() - Math.max(0, zeros) - body.length();
        repeat(filler, has(LEFT) ? 0 : padding);
        out.append(prefix);
        repeat('0', zeros);
        out.append(body);
        repeat(filler, has(LEFT) ? padding : 0);
    }

    private void repeat(char c, int count) {
        for (int i = 0; i < count; i++) {
            out.append(c);
        }
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
