package dev.stackmark.tcl.internal.value;

/**
 * A prefix of a buffer. The value that ends where the buffer ends may extend it, which leaves all shorter prefixes as they
 * were. A full buffer is left to them, so none keeps more than a few times its own length alive.
 */
final class GrowingString extends Value {
    private static final int SHORTEST = 32;

    private final StringBuilder buffer;
    private final int length;

    private GrowingString(StringBuilder buffer) {
        super(null);
        this.buffer = buffer;
        this.length = buffer.length();
    }

    static Value join(String head, String tail) {
        int length = head.length() + tail.length();
        if (length < SHORTEST) {
            return new StringValue(head.concat(tail));
        }
        return new GrowingString(
                new StringBuilder(length + SHORTEST).append(head).append(tail));
    }

    @Override
    public Value append(String suffix) {
        if (buffer.length() != length) {
            return join(toString(), suffix);
        }
        long needed = (long) length + suffix.length();
        StringBuilder roomy = needed <= buffer.capacity()
                ? buffer
                : new StringBuilder((int) Math.min(needed + length, Integer.MAX_VALUE - SHORTEST)).append(buffer);
        Value longer = new GrowingString(roomy.append(suffix));
        if (cache instanceof ByteCount) {
            longer.cache = cache;
        }
        return longer;
    }

    @Override
    protected String render() {
        return buffer.substring(0, length);
    }

    @Override
    public boolean isBuffered() {
        return string == null && length > WINDOW;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return buffer.charAt(index);
    }

    @Override
    public String subSequence(int start, int end) {
        return buffer.substring(start, end);
    }
}
