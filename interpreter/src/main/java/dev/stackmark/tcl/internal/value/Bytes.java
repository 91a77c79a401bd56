package dev.stackmark.tcl.internal.value;

import java.nio.charset.StandardCharsets;

/** Converts between strings and byte arrays, in which each character stands for its low eight bits. */
public final class Bytes {
    private Bytes() {}

    public static byte[] of(CharSequence text) {
        String string = text.toString();
        byte[] bytes = new byte[string.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) string.charAt(i);
        }
        return bytes;
    }

    /** The first {@code length} bytes as a value. */
    public static Value toValue(byte[] bytes, int length) {
        return Value.of(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    }
}
