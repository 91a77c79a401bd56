package dev.stackmark.tcl.internal.binary;

import dev.stackmark.tcl.internal.value.TclException;
import java.util.Base64;
import java.util.HexFormat;

/** The formats of {@code binary encode}. */
final class Encoders {
    static final int USUAL_UUENCODE_LINE = 61;

    private Encoders() {}

    static String hex(byte[] data) {
        return HexFormat.of().formatHex(data);
    }

    /** A {@code lineLength} of zero makes one line. */
    static String base64(byte[] data, int lineLength, String separator) {
        requireLineLength(lineLength >= 0);
        String text = Base64.getEncoder().encodeToString(data);
        if (lineLength == 0) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        int start = 0;
        for (; text.length() - start > lineLength; start += lineLength) {
            out.append(text, start, start + lineLength).append(separator);
        }
        return out.append(text, start, text.length()).toString();
    }

    static String uuencode(byte[] data, int lineLength, String terminator) {
        requireLineLength(lineLength >= 5 && lineLength <= 85);
        for (int i = 0; i < terminator.length(); i++) {
            char c = terminator.charAt(i);
            if (c < '\t' || c > '\r' || (c == '\n' && i < terminator.length() - 1)) {
                throw new TclException("invalid wrapchar; will defeat decoding", "TCL", "BINARY", "ENCODE", "WRAPCHAR");
            }
        }
        int bytesPerLine = (lineLength - 1) / 4 * 3;
        StringBuilder out = new StringBuilder();
        for (int start = 0; start < data.length; start += bytesPerLine) {
            int count = Math.min(bytesPerLine, data.length - start);
            out.append(uuencodeDigit(count));
            for (int bit = 0; bit < count * Byte.SIZE; bit += 6) {
                int index = bit / Byte.SIZE;
                int pair = data[start + index] << Byte.SIZE | (index + 1 < count ? data[start + index + 1] & 0xff : 0);
                out.append(uuencodeDigit((pair >> (10 - bit % Byte.SIZE)) & 0x3f));
            }
            out.append(terminator);
        }
        return out.toString();
    }

    private static char uuencodeDigit(int value) {
        return value == 0 ? '`' : (char) (' ' + value);
    }

    private static void requireLineLength(boolean valid) {
        if (!valid) {
            throw new TclException("line length out of range", "TCL", "BINARY", "ENCODE", "LINE_LENGTH");
        }
    }
}
