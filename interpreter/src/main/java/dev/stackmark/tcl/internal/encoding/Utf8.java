package dev.stackmark.tcl.internal.encoding;

import java.nio.charset.StandardCharsets;

/** UTF-8 as Tcl has it: a stray byte is a Latin-1 character, and half a surrogate pair is a character like any other. */
final class Utf8 extends Encoding {
    private static final int LONGEST_CHARACTER = 4;
    private static final int CHUNK = 8192;

    /** Whether NUL takes two bytes, as it does inside C Tcl. */
    private final boolean longNul;

    Utf8(String name, boolean longNul) {
        super(name);
        this.longNul = longNul;
    }

    @Override
    public void encode(String text, ByteQueue out) {
        // A loop with no branch is much the faster, so ASCII is assumed until the end.
        int length = text.length();
        byte[] bytes = out.reserve(length);
        int end = out.end;
        int bits = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            bytes[end + i] = (byte) c;
            bits |= c;
        }
        if (bits < 0x80 && !longNul) {
            out.end = end + length;
        } else {
            encodeAny(text, out);
        }
    }

    private void encodeAny(String text, ByteQueue out) {
        int lowest = longNul ? 1 : 0;
        int at = 0;
        while (at < text.length()) {
            int stop = at + Math.min(CHUNK, text.length() - at);
            byte[] bytes = out.reserve((stop - at) * 3 + 1);
            int end = out.end;
            for (; at < stop; at++) {
                char c = text.charAt(at);
                if (c < 0x80 && c >= lowest) {
                    bytes[end++] = (byte) c;
                } else {
                    int codePoint = text.codePointAt(at);
                    at += Character.charCount(codePoint) - 1;
                    end = encodeLong(codePoint, bytes, end);
                }
            }
            out.end = end;
        }
    }

    private static int encodeLong(int codePoint, byte[] bytes, int start) {
        int length = lengthOf(codePoint);
        bytes[start] = (byte) ((0xF00 >> length) | (codePoint >> (6 * (length - 1))));
        for (int i = 1; i < length; i++) {
            bytes[start + i] = (byte) (0x80 | ((codePoint >> (6 * (length - 1 - i))) & 0x3F));
        }
        return start + length;
    }

    private static int lengthOf(int codePoint) {
        return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    @Override
    public String decode(byte[] bytes, int from, int to) {
        // The JDK's decoder is much the faster, and differs only where it finds a fault.
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        StringBuilder lenient = new StringBuilder(to - from);
        super.decode(bytes, from, to, true, lenient, Integer.MAX_VALUE);
        return lenient.toString();
    }

    @Override
    public int decode(byte[] bytes, int from, int to, boolean last, StringBuilder out, int wanted) {
        int whole = from + Math.min(to - from, wanted - out.length()) - LONGEST_CHARACTER;
        while (whole > from && isContinuation(bytes[whole])) {
            whole--;
        }
        if (whole > from) {
            out.append(decode(bytes, from, whole));
        }
        return super.decode(bytes, Math.max(from, whole), to, last, out, wanted);
    }

    @Override
    int decodeOne(byte[] bytes, int at, int to, StringBuilder out) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xC0 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        int codePoint = lead & (0x7F >> length);
        int seen = 1;
        for (; seen < length; seen++) {
            if (at + seen == to) {
                return 0;
            } else if (!isContinuation(bytes[at + seen])) {
                break;
            }
            codePoint = (codePoint << 6) | (bytes[at + seen] & 0x3F);
        }
        boolean valid = seen == length
                && length == lengthOf(codePoint)
                && (codePoint >= 0x80 || codePoint == 0)
                && codePoint <= Character.MAX_CODE_POINT;
        out.appendCodePoint(valid ? codePoint : lead);
        return valid ? length : 1;
    }

    private static boolean isContinuation(byte b) {
        return (b & 0xC0) == 0x80;
    }
}
