package dev.stackmark.tcl.internal.value;

/**
 * A prefix of a buffer that only ever grows. The value that ends where the buffer ends may extend it, which leaves all
 * shorter prefixes as they were.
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
        return buffer.length() == length ? new GrowingString(buffer.append(suffix)) : join(toString(), suffix);
    }

    @Override
    protected String render() {
        return buffer.substring(0, length);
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
