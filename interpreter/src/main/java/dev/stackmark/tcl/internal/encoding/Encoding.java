package dev.stackmark.tcl.internal.encoding;

/** A way to write characters as bytes. As in Tcl 8.6, conversion never fails: what has no form gets a stand-in. */
public abstract class Encoding {
    private final String name;

    Encoding(String name) {
        this.name = name;
    }

    public final String name() {
        return name;
    }

    /** How many bytes a line feed takes: its own code, and then zeros. */
    public int unitSize() {
        return 1;
    }

    /** An encoding to use on one stream in one direction. It is a fresh one if it has a state. */
    public Encoding forStream() {
        return this;
    }

    public abstract void encode(String text, ByteQueue out);

    /** Ends a stream of output. */
    public void finish(ByteQueue out) {}

    /** The text of {@code bytes[from..to)}, which no further bytes belong to. */
    public String decode(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        decode(bytes, from, to, true, text, Integer.MAX_VALUE);
        return text.toString();
    }

    /**
     * Decodes until {@code out} is {@code wanted} characters long, and returns where in {@code bytes} it stopped. Unless
     * these are the {@code last} bytes, a character that is cut short is left for later.
     */
    public int decode(byte[] bytes, int from, int to, boolean last, StringBuilder out, int wanted) {
        int at = from;
        while (at < to && out.length() < wanted) {
            int used = decodeOne(bytes, at, to, out);
            if (used == 0) {
                if (!last) {
                    break;
                }
                out.append((char) (bytes[at++] & 0xFF));
            }
            at += used;
        }
        return at;
    }

    /** Decodes the character at {@code at} and says how many bytes it took, or 0 if it goes on past {@code to}. */
    abstract int decodeOne(byte[] bytes, int at, int to, StringBuilder out);
}
