package dev.stackmark.tcl.internal.format;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.format.ScanFormat.Directive;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Unicode;
import dev.stackmark.tcl.internal.value.Value;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One run of the {@code scan} command over its input. */
final class Scanner {
    /** The most digits that fit a long in every radix up to 16. */
    private static final int LONG_DIGITS = 15;

    private final String input;
    private int position;
    /** Where the current field must end. */
    private int limit;

    private boolean exhausted;

    private Scanner(String input) {
        this.input = input;
    }

    /** The value for each slot, null where there is none; or null if the input ran out before any conversion. */
    static @Nullable Value @Nullable [] scan(Value text, ScanFormat format) {
        if (!Flags.TCL_NO_SHORTCUTS && text.isBuffered()) {
            Scanner beginning = new Scanner(text.subSequence(0, Value.WINDOW));
            @Nullable Value[] values = beginning.scan(format);
            // The margin is for what a number looks ahead at.
            if (values != null && beginning.position < Value.WINDOW / 2) {
                return values;
            }
        }
        return new Scanner(text.toString()).scan(format);
    }

    private @Nullable Value @Nullable [] scan(ScanFormat format) {
        @Nullable Value[] values = new Value[format.slots()];
        boolean converted = false;
        for (int i = 0; i < format.directives.size(); i++) {
            Directive directive = format.directives.get(i);
            if (directive.type() == ScanFormat.LITERAL) {
                if (!literal(directive.characters().charAt(0))) {
                    break;
                }
                continue;
            }
            Value value = convert(directive);
            if (value == null) {
                break;
            }
            converted = true;
            if (directive.slot() != ScanFormat.SUPPRESSED) {
                values[directive.slot()] = value;
            }
        }
        return exhausted && !converted ? null : values;
    }

    private boolean literal(char expected) {
        if (Unicode.isSpace(expected)) {
            skipSpace();
            return true;
        }
        exhausted = position == input.length();
        return !exhausted && input.charAt(position++) == expected;
    }

    private void skipSpace() {
        while (position < input.length() && Unicode.isSpace(input.charAt(position))) {
            position++;
        }
    }

    private @Nullable Value convert(Directive directive) {
        char type = directive.type();
        if (type == 'n') {
            return Value.of(position);
        }
        if (type != 'c' && type != '[') {
            skipSpace();
        }
        int remaining = input.length() - position;
        if (remaining == 0) {
            exhausted = true;
            return null;
        }
        limit = position + (directive.width() == 0 ? remaining : Math.min(directive.width(), remaining));
        return switch (type) {
            case 'c' -> character();
            case 's', '[' -> characters(directive.characters());
            case 'd', 'u', 'i' -> integer(directive, 10);
            case 'o' -> integer(directive, 8);
            case 'x', 'X' -> integer(directive, 16);
            case 'b' -> integer(directive, 2);
            default -> real(directive);
        };
    }

    private Value character() {
        int code = input.codePointAt(position);
        position += Character.charCount(code);
        return Value.of(code);
    }

    /** Reads characters of a set; the empty set stands for all but white space. */
    private @Nullable Value characters(String set) {
        int start = position;
        while (position < limit && (set.isEmpty() ? !Unicode.isSpace(at(position)) : in(set, at(position)))) {
            position++;
        }
        return position == start ? null : Value.of(input.substring(start, position));
    }

    private static boolean in(String set, char c) {
        boolean negated = set.charAt(0) == '^';
        for (int i = negated ? 1 : 0; i < set.length(); i++) {
            char first = set.charAt(i);
            if (i + 2 < set.length() && set.charAt(i + 1) == '-') {
                i += 2;
            }
            char last = set.charAt(i);
            if (c >= Math.min(first, last) && c <= Math.max(first, last)) {
                return !negated;
            }
        }
        return negated;
    }

    private @Nullable Value integer(Directive directive, int typeRadix) {
        boolean negative = at(position) == '-';
        int start = skipSign(position);
        int radix = typeRadix;
        if (directive.type() == 'i' && at(start) == '0') {
            radix = hasPrefix(start, 'x', 16) ? 16 : 8;
        }
        if ((radix == 16 || radix == 2) && hasPrefix(start, radix == 16 ? 'x' : 'b', radix)) {
            start += 2;
        }
        int end = skipDigits(start, radix);
        if (end == start) {
            return noNumber(directive, start);
        }
        position = end;
        long value;
        if (end - start <= LONG_DIGITS) {
            value = (negative ? -1 : 1) * Long.parseLong(input, start, end, radix);
        } else {
            BigInteger magnitude = new BigInteger(input.substring(start, end), radix);
            BigInteger big = negative ? magnitude.negate() : magnitude;
            if (directive.size() == Specifiers.BIG) {
                return Value.of(big);
            }
            value = magnitude.bitLength() <= Long.SIZE ? big.longValue() : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return directive.type() == 'u' && value < 0 ? Value.of(Long.toUnsignedString(value)) : Value.of(value);
    }

    private boolean hasPrefix(int start, char letter, int radix) {
        return at(start) == '0' && (at(start + 1) | ' ') == letter && Characters.digit(at(start + 2), radix) >= 0;
    }

    private @Nullable Value real(Directive directive) {
        int start = position;
        int first = skipSign(start);
        int wholeEnd = skipDigits(first, 10);
        int end = at(wholeEnd) == '.' ? skipDigits(wholeEnd + 1, 10) : wholeEnd;
        if (wholeEnd == first && end <= first + 1) {
            return end > first ? noNumber(directive, end) : infinity(directive, first);
        }
        int exponent = skipSign(end + 1);
        if ((at(end) | ' ') == 'e' && skipDigits(exponent, 10) > exponent) {
            end = skipDigits(exponent, 10);
        }
        position = end;
        double value = Double.parseDouble(input.substring(start, end));
        // An integer has no negative zero.
        return Value.of(end == wholeEnd ? value + 0.0 : value);
    }

    private @Nullable Value infinity(Directive directive, int first) {
        String word = input.substring(first, Math.min(limit, first + 8)).toLowerCase(Locale.ROOT);
        if (!word.startsWith("inf")) {
            boolean cutShort = word.length() < 3 && ("inf".startsWith(word) || "nan".startsWith(word));
            return noNumber(directive, cutShort ? limit : first);
        }
        double value = at(position) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        position = first + (word.equals("infinity") ? 8 : 3);
        return Value.of(value);
    }

    /** Fails, which counts as running out of input if the field ended while it could still have become a number. */
    private @Nullable Value noNumber(Directive directive, int stop) {
        exhausted = directive.width() == 0 ? stop == input.length() : stop - position == directive.width();
        return null;
    }

    private int skipSign(int index) {
        return at(index) == '-' || at(index) == '+' ? index + 1 : index;
    }

    private int skipDigits(int start, int radix) {
        int index = start;
        while (Characters.digit(at(index), radix) >= 0) {
            index++;
        }
        return index;
    }

    private char at(int index) {
        return index < limit ? input.charAt(index) : '\0';
    }
}
