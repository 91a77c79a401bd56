package dev.stackmark.tcl.internal.value;

/** The greater part of a long string, which is not copied. Parsers often drop what they have read from the front of one. */
final class Substring extends Value {
    private final String whole;
    private final int offset;
    private final int length;

    private Substring(String whole, int offset, int length) {
        super(null);
        this.whole = whole;
        this.offset = offset;
        this.length = length;
    }

    /** A part that is less than half of the whole is copied, so that it does not keep the rest alive. */
    static Value of(Value text, int start, int end) {
        int length = end - start;
        if (length <= 8 * WINDOW
                || length < (text instanceof Substring part ? part.whole.length() : text.length()) / 2) {
            return of(text.subSequence(start, end));
        }
        return text instanceof Substring part
                ? new Substring(part.whole, part.offset + start, length)
                : new Substring(text.toString(), start, length);
    }

    @Override
    protected String render() {
        return subSequence(0, length);
    }

    @Override
    public boolean isBuffered() {
        return string == null;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return whole.charAt(offset + index);
    }

    @Override
    public String subSequence(int start, int end) {
        return whole.substring(offset + start, offset + end);
    }
}
