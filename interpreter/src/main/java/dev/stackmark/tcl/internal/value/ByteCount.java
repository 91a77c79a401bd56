package dev.stackmark.tcl.internal.value;

/** How many bytes the first characters of a string take in C Tcl's form of UTF-8. Appending to the string keeps it true. */
public final class ByteCount {
    private final int characters;
    private final long bytes;

    private ByteCount(int characters, long bytes) {
        this.characters = characters;
        this.bytes = bytes;
    }

    public static int of(char c) {
        return c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3;
    }

    public static long of(Value text) {
        ByteCount known = text.cache instanceof ByteCount count ? count : new ByteCount(0, 0);
        String rest = text.subSequence(known.characters, text.length());
        long bytes = known.bytes;
        for (int i = 0; i < rest.length(); i++) {
            bytes += of(rest.charAt(i));
        }
        if (text.cache == null || text.cache instanceof ByteCount) {
            text.cache(new ByteCount(text.length(), bytes));
        }
        return bytes;
    }
}
