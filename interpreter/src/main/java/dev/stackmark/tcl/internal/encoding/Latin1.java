package dev.stackmark.tcl.internal.encoding;

import java.nio.charset.StandardCharsets;

/** The encodings in which each byte is the character of the same number. */
final class Latin1 extends Encoding {
    private final int highest;

    /** Characters above {@code highest} are written as question marks, and others as their low eight bits. */
    Latin1(String name, int highest) {
        super(name);
        this.highest = highest;
    }

    @Override
    public void encode(String text, ByteQueue out) {
        int length = text.length();
        byte[] bytes = out.reserve(length);
        int end = out.end;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            bytes[end + i] = (byte) (c > highest ? '?' : c);
        }
        out.end = end + length;
    }

    @Override
    public String decode(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    @Override
    public int decode(byte[] bytes, int from, int to, boolean last, StringBuilder out, int wanted) {
        int stop = from + Math.min(to - from, wanted - out.length());
        out.append(decode(bytes, from, stop));
        return stop;
    }

    @Override
    int decodeOne(byte[] bytes, int at, int to, StringBuilder out) {
        out.append((char) (bytes[at] & 0xFF));
        return 1;
    }
}
