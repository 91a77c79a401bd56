package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.flags.Inline;
import org.jspecify.annotations.Nullable;

/**
 * A piece of syntax that is still open. The open constructs form a stack on the heap, which is how the parser copes with
 * any depth of nesting.
 */
abstract class Construct {
    /** Far beyond real scripts, and low enough that the tree of a hostile one stays small. */
    static final int MAX_DEPTH = 1_000_000;

    final Cursor cursor;
    final @Nullable Construct outer;
    private final int depth;

    Construct(Cursor cursor, @Nullable Construct outer) {
        this.cursor = cursor;
        this.outer = outer;
        this.depth = outer == null ? 0 : outer.depth + 1;
        if (depth > MAX_DEPTH) {
            throw new SyntaxError("script is nested too deeply", cursor.position - 1, false);
        }
    }

    /** Reads on until another construct opens or this one closes, and returns the one to go on with. */
    abstract @Nullable Construct advance();

    /** Reads to the end of this construct, which must be the outermost. */
    @Inline
    final void readAll() {
        Construct open = this;
        while (open != null) {
            open = open.advance();
        }
    }
}
