package dev.stackmark.tcl.internal.binary;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** One run of {@code binary decode}. The JDK's decoders neither forgive nor complain as Tcl's do. */
final class Decoder {
    private static final String UUENCODE = "uuencode character";

    private final String text;
    private final boolean strict;
    private final StringBuilder out = new StringBuilder();
    private int position;
    /** The bits that do not make a byte yet, and how many they are. */
    private int pending;

    private int pendingBits;

    Decoder(String text, boolean strict) {
        this.text = text;
        this.strict = strict;
    }

    Value hex() {
        for (; position < text.length(); position++) {
            int digit = Characters.digit(text.charAt(position), 16);
            if (digit >= 0) {
                add(digit, 4);
            } else {
                requireIgnorable("hexadecimal digit");
            }
        }
        return Value.of(out.toString());
    }

    Value base64() {
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            int digit = base64Digit(c);
            if (digit >= 0) {
                add(digit, 6);
            } else if (c == '=' && pendingBits > 0) {
                break;
            } else if (strict) {
                throw invalid("base64 character", position);
            }
        }
        if (strict) {
            checkBase64Padding();
        }
        return Value.of(out.toString());
    }

    private static int base64Digit(char c) {
        if (Characters.isLetter(c)) {
            return c < 'a' ? c - 'A' : c - 'a' + 26;
        }
        return Characters.isDigit(c) ? c - '0' + 52 : c == '+' ? 62 : c == '/' ? 63 : -1;
    }

    /** Padding may be left out, but a lone digit is no byte, and nothing may follow the last group. */
    private void checkBase64Padding() {
        int groupEnd = position + pendingBits / 2;
        if (pendingBits == 6) {
            throw invalid("base64 character", Math.min(position, text.length() - 1));
        }
        if (text.length() > groupEnd || (text.length() > position && !text.endsWith("="))) {
            throw invalid("base64 character", groupEnd - 1);
        }
    }

    Value uuencode() {
        while (position < text.length()) {
            if (isUuencodeDigit(text.charAt(position))) {
                uuencodedLine((text.charAt(position++) - ' ') & 0x3f);
            } else {
                requireIgnorable(UUENCODE);
                position++;
            }
        }
        return Value.of(out.toString());
    }

    private void uuencodedLine(int length) {
        int end = out.length() + length;
        while (out.length() < end && position < text.length()) {
            for (int i = 0; i < 4; i++) {
                add(nextUuencodeDigit(), 6);
            }
        }
        if (strict && out.length() < end) {
            throw shortLine();
        }
        out.setLength(Math.min(end, out.length()));
        if (length == 0 && position < text.length() && isUuencodeDigit(text.charAt(position))) {
            position = Math.min(position + 4, text.length());
        }
        if (text.startsWith("\n", position)) {
            position++;
        }
    }

    private int nextUuencodeDigit() {
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            if (isUuencodeDigit(c)) {
                position++;
                return (c - ' ') & 0x3f;
            }
            if (strict && (c == '\n' || !Characters.isSpace(c))) {
                throw c == '\n' ? shortLine() : invalid(UUENCODE, position);
            }
        }
        return 0;
    }

    private static boolean isUuencodeDigit(char c) {
        return c >= ' ' && c <= '`';
    }

    private void add(int digit, int bits) {
        pending = pending << bits | digit;
        pendingBits += bits;
        if (pendingBits >= Byte.SIZE) {
            pendingBits -= Byte.SIZE;
            out.append((char) ((pending >> pendingBits) & 0xff));
        }
    }

    private void requireIgnorable(String kind) {
        if (strict || !Characters.isSpace(text.charAt(position))) {
            throw invalid(kind, position);
        }
    }

    private TclException invalid(String kind, int index) {
        String message = "invalid " + kind + " \"" + text.charAt(index) + "\" at position " + index;
        return new TclException(message, "TCL", "BINARY", "DECODE", "INVALID");
    }

    private static TclException shortLine() {
        return new TclException("short uuencode data", "TCL", "BINARY", "DECODE", "SHORT");
    }
}
