package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Unicode;
import java.util.EnumSet;
import java.util.Set;

/** The text of a pattern as it is being read, with the options in force and the traits seen so far. */
final class Source {
    static final int END = -1;

    // Flavours of syntax.
    static final int ADVANCED = 0;
    static final int EXTENDED = 1;
    static final int BASIC = 2;
    static final int LITERAL = 3;

    final String text;
    int position;
    int flavour = ADVANCED;
    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private int options;

    /** Starts after any director and embedded options, which amend {@code options}. */
    Source(String text, int options) {
        this.text = text;
        this.options = options;
        if (text.length() > 3 && skip("***")) {
            readDirector();
        }
        if (flavour == ADVANCED && text.startsWith("(?", position) && Character.isLetter(peek(2))) {
            position += 2;
            readEmbeddedOptions();
        }
    }

    private void readDirector() {
        switch (next()) {
            case '=' -> flavour = LITERAL;
            case ':' -> flavour = ADVANCED;
            case '?' -> throw Problem.BADPAT.inPattern();
            default -> throw Problem.BADRPT.inPattern();
        }
        note(Trait.NONPOSIX);
    }

    private void readEmbeddedOptions() {
        note(Trait.NONPOSIX);
        while (!skip(")")) {
            switch (next()) {
                case 'b' -> flavour = BASIC;
                case 'e' -> flavour = EXTENDED;
                case 'q' -> flavour = LITERAL;
                case 'c' -> options &= ~Regex.NO_CASE;
                case 'i' -> options |= Regex.NO_CASE;
                case 'm', 'n' -> options |= Regex.LINE;
                case 'p' -> options = (options & ~Regex.LINE) | Regex.LINE_STOP;
                case 'w' -> options = (options & ~Regex.LINE) | Regex.LINE_ANCHOR;
                case 's' -> options &= ~Regex.LINE;
                case 't' -> options &= ~Regex.EXPANDED;
                case 'x' -> options |= Regex.EXPANDED;
                default -> throw Problem.BADOPT.inPattern();
            }
        }
    }

    boolean has(int option) {
        return (options & option) != 0;
    }

    void note(Trait trait) {
        traits.add(trait);
    }

    int peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : END;
    }

    int next() {
        return position < text.length() ? text.charAt(position++) : END;
    }

    boolean skip(String expected) {
        boolean found = text.startsWith(expected, position);
        if (found) {
            position += expected.length();
        }
        return found;
    }

    /** Skips what the expanded syntax ignores, if it is in force. */
    void skipLayout() {
        while (has(Regex.EXPANDED) && flavour != LITERAL && position < text.length()) {
            char c = text.charAt(position);
            if (c == '#') {
                skipPast('\n');
            } else if (Unicode.isSpace(c)) {
                position++;
            } else {
                return;
            }
            note(Trait.NONPOSIX);
        }
    }

    void skipPast(char closer) {
        int at = text.indexOf(closer, position);
        position = at < 0 ? text.length() : at + 1;
    }

    /** The value of the next character as an ASCII digit, or -1. */
    int peekDigit(int radix) {
        return peek(0) < 128 ? Character.digit(peek(0), radix) : -1;
    }

    /** Reads from one to {@code most} digits, stopping before the value would pass {@code limit}. */
    int digits(int radix, int most, int limit) {
        if (peekDigit(radix) < 0) {
            throw Problem.EESCAPE.inPattern();
        }
        int value = 0;
        for (int i = 0; i < most && peekDigit(radix) >= 0 && value * radix + peekDigit(radix) <= limit; i++) {
            value = value * radix + Character.digit(next(), radix);
        }
        return value;
    }

    /** After a backslash in an advanced pattern, reads an escape that stands for one character. */
    char characterEscape() {
        int c = next();
        if (c == END) {
            throw Problem.EESCAPE.inPattern();
        }
        if (!Character.isLetterOrDigit(c)) {
            return (char) c;
        }
        note(Trait.NONPOSIX);
        if (c == 'a' || c == 'e') {
            note(Trait.LOCALE);
        }
        if ("cex01234567".indexOf(c) >= 0) {
            note(Trait.UNPORT);
        }
        int simple = "abBefnrtv".indexOf(c);
        if (simple >= 0) {
            return "\007\b\\\033\f\n\r\t\013".charAt(simple);
        }
        int code = numericEscape(c);
        return code > Character.MAX_VALUE ? '\ufffd' : (char) code;
    }

    private int numericEscape(int letter) {
        if (letter == 'c' && peek(0) != END) {
            return next() & 0x1f;
        }
        return switch (letter) {
            case 'u' -> digits(16, 4, 0xffff);
            case 'U' -> digits(16, 8, Character.MAX_CODE_POINT);
            case 'x' -> digits(16, 2, 0xff);
            default -> {
                position--;
                yield digits(8, 3, 0xff);
            }
        };
    }

    /**
     * After a backslash, reads the number of a back reference. Returns 0 and reads nothing if there is none, or if the
     * digits are an octal escape because only {@code groups} groups have been opened.
     */
    int backReference(int groups) {
        if (peekDigit(10) <= 0) {
            return 0;
        }
        int start = position;
        int number = digits(10, Integer.MAX_VALUE, Node.MAX_SIZE * 10);
        if (position == start + 1 || number <= groups) {
            return number;
        }
        position = start;
        return 0;
    }
}
