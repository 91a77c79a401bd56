package dev.stackmark.tcl.internal.value;

/** A long string in pieces, so that overwriting a few characters or appending some copies only a piece or two. */
final class PatchedString extends Value {
    private static final int PIECE = 128;

    /** All but the last have {@link #PIECE} characters, and that one has fewer. */
    private final ListValue pieces;

    private final int length;

    private PatchedString(ListValue pieces, int length) {
        super(null);
        this.pieces = pieces;
        this.length = length;
    }

    /** Whether overwriting that many characters of the text is best done in pieces. */
    static boolean suits(Value text, int count) {
        return count <= PIECE && text.length() > 32 * PIECE;
    }

    static PatchedString of(Value text) {
        return text instanceof PatchedString patched
                ? patched
                : new PatchedString(ListValue.of(cut(text.toString())), text.length());
    }

    private static Value[] cut(String text) {
        Value[] pieces = new Value[text.length() / PIECE + 1];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = Value.of(text.substring(i * PIECE, Math.min(text.length(), (i + 1) * PIECE)));
        }
        return pieces;
    }

    Value overwrite(int start, String replacement) {
        ListValue changed = pieces;
        for (int done = 0; done < replacement.length(); ) {
            int piece = (start + done) / PIECE;
            int from = (start + done) % PIECE;
            int count = Math.min(PIECE - from, replacement.length() - done);
            StringBuilder text = new StringBuilder(changed.get(piece).toString())
                    .replace(from, from + count, replacement.substring(done, done + count));
            changed = changed.with(piece, Value.of(text.toString()));
            done += count;
        }
        return new PatchedString(changed, length);
    }

    @Override
    public Value append(String suffix) {
        int last = pieces.size() - 1;
        Value[] end = cut(pieces.get(last).toString().concat(suffix));
        return new PatchedString(pieces.with(last, end[0]).plus(end, 1), length + suffix.length());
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
        return pieces.get(index / PIECE).charAt(index % PIECE);
    }

    @Override
    public String subSequence(int start, int end) {
        StringBuilder out = new StringBuilder(end - start + 2 * PIECE);
        for (int piece = start / PIECE; piece <= end / PIECE; piece++) {
            out.append(pieces.get(piece).toString());
        }
        return out.substring(start % PIECE, start % PIECE + end - start);
    }
}
