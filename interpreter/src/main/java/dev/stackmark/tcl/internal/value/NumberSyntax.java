package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Inline;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads Tcl's numbers and booleans. */
public final class NumberSyntax {
    private static final String[] BOOLEAN_WORDS = {"false", "true", "no", "yes", "off", "on"};
    private static final int LONGEST_NAN_PAYLOAD = 13;
    /** No part of a number that means nothing until it is complete, such as a NaN's payload, is longer. */
    private static final int LONGEST_UNFINISHED = 32;

    private NumberSyntax() {}

    /** The number that {@code text} spells, with any white space around it, or null. */
    public static @Nullable NumberValue parse(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && Characters.isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && Characters.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return start < end && scan(text, start) == end ? convert(text, start, end) : null;
    }

    /** False if no number is spelt with this beginning. */
    static boolean mayBeginNumber(String beginning) {
        String bare = beginning.strip();
        return scan(bare, 0) + LONGEST_UNFINISHED >= bare.length();
    }

    /** The integer whose own string form is {@code text}, which has at most 18 characters; otherwise null. */
    public static @Nullable IntValue canonicalInteger(String text) {
        int first = at(text, 0) == '-' ? 1 : 0;
        if (first == text.length() || (text.charAt(first) == '0' && text.length() > 1)) {
            return null;
        }
        long magnitude = 0;
        for (int i = first; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9') {
                return null;
            }
            magnitude = magnitude * 10 + digit - '0';
        }
        return Value.of(first == 0 ? magnitude : -magnitude);
    }

    /** Where the longest number that begins at {@code start} ends; {@code start} itself when none begins there. */
    public static int scan(String text, int start) {
        int first = skipSign(text, start);
        char lead = at(text, first);
        int end;
        if (lead == '.' || Characters.isDigit(lead)) {
            int radix = prefixRadix(text, first);
            int prefixedEnd = radix == 0 ? 0 : skipDigits(text, first + 2, radix);
            end = prefixedEnd > first + 2 ? prefixedEnd : scanDecimal(text, first);
        } else {
            end = scanWord(text, first);
        }
        return end == first ? start : end;
    }

    /** The number in a range that {@link #scan} found. */
    @Inline
    public static NumberValue convert(String text, int start, int end) {
        int first = skipSign(text, start);
        boolean negative = text.charAt(start) == '-';
        char lead = (char) (text.charAt(first) | ' ');
        if (lead == 'i') {
            return Value.of(negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        if (lead == 'n') {
            String payload =
                    end > first + 3 ? text.substring(first + 4, end - 1).replace(" ", "") : "0";
            long bits = Double.doubleToLongBits(Double.NaN) | Long.parseLong(payload, 16);
            return Value.of(Double.longBitsToDouble(negative ? bits | Long.MIN_VALUE : bits));
        }
        int radix = end > first + 2 ? prefixRadix(text, first) : 0;
        if (radix != 0) {
            return integer(text, first + 2, end, radix, negative);
        }
        if (skipDigits(text, first, 10) >= end) {
            return integer(text, first, end, lead == '0' ? 8 : 10, negative);
        }
        return Value.of(Double.parseDouble(text.substring(start, end)));
    }

    /** The truth of {@code yes}, {@code off} and their kin, in any case or abbreviated; null for other text. */
    public static @Nullable Boolean parseBooleanWord(String text) {
        int length = text.length();
        for (int i = 0; i < BOOLEAN_WORDS.length; i++) {
            int shortest = BOOLEAN_WORDS[i].charAt(0) == 'o' ? 2 : 1;
            if (length >= shortest && BOOLEAN_WORDS[i].regionMatches(true, 0, text, 0, length)) {
                return i % 2 == 1;
            }
        }
        return null;
    }

    /** Whether {@code text} would be an integer if its leading zero did not make it octal. */
    public static boolean isBadOctal(String text) {
        String bare = text.strip();
        int first = skipSign(bare, 0);
        int digits = prefixRadix(bare, first) == 8 ? first + 2 : first;
        return at(bare, first) == '0' && skipDigits(bare, digits, 10) == bare.length() && parse(bare) == null;
    }

    static String octalHint(String text) {
        return isBadOctal(text) ? " (looks like invalid octal number)" : "";
    }

    private static int scanDecimal(String text, int first) {
        int integerEnd = skipDigits(text, first, 10);
        int end = integerEnd;
        if (at(text, end) == '.') {
            end = skipDigits(text, end + 1, 10);
            if (end == first + 1) {
                return first;
            }
        }
        if ((at(text, end) | ' ') == 'e') {
            int exponent = skipSign(text, end + 1);
            int exponentEnd = skipDigits(text, exponent, 10);
            end = exponentEnd > exponent ? exponentEnd : end;
        }
        return end == integerEnd && text.charAt(first) == '0' ? skipDigits(text, first, 8) : end;
    }

    private static int scanWord(String text, int first) {
        int lead = at(text, first) | ' ';
        if (lead == 'i' && text.regionMatches(true, first, "inf", 0, 3)) {
            return first + (text.regionMatches(true, first, "infinity", 0, 8) ? 8 : 3);
        }
        if (lead != 'n' || (at(text, first + 1) | ' ') != 'a' || !text.regionMatches(true, first, "nan", 0, 3)) {
            return first;
        }
        int end = first + 3;
        if (at(text, end) != '(') {
            return end;
        }
        int digits = 0;
        int close = end + 1;
        for (; at(text, close) == ' ' || Characters.digit(at(text, close), 16) >= 0; close++) {
            digits += at(text, close) == ' ' ? 0 : 1;
        }
        return at(text, close) == ')' && digits > 0 && digits <= LONGEST_NAN_PAYLOAD ? close + 1 : end;
    }

    private static NumberValue integer(String text, int start, int end, int radix, boolean negative) {
        if (end - start > (radix == 16 ? 15 : 18)) {
            BigInteger magnitude = new BigInteger(text.substring(start, end), radix);
            return Value.of(negative ? magnitude.negate() : magnitude);
        }
        long magnitude = 0;
        for (int i = start; i < end; i++) {
            magnitude = magnitude * radix + Characters.digit(text.charAt(i), radix);
        }
        return Value.of(negative ? -magnitude : magnitude);
    }

    private static int prefixRadix(String text, int index) {
        if (at(text, index) != '0') {
            return 0;
        }
        return switch (at(text, index + 1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 0;
        };
    }

    @Inline
    private static int skipSign(String text, int index) {
        char sign = at(text, index);
        return sign == '-' || sign == '+' ? index + 1 : index;
    }

    private static int skipDigits(String text, int start, int radix) {
        int index = start;
        while (index < text.length() && Characters.digit(text.charAt(index), radix) >= 0) {
            index++;
        }
        return index;
    }

    @Inline
    private static char at(String text, int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
