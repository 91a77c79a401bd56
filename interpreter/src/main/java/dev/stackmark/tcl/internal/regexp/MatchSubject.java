package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** The string that one pattern is being matched against. As in Tcl, what lies before {@link #start} is not seen. */
final class MatchSubject {
    private static final Positions[] NOT_WORKED_OUT = {};

    final Value text;
    final int length;
    /** The text, unless it is buffered and so is better read where it is. */
    private final @Nullable String string;

    int start;
    /** What anchors see before the start. */
    int startSide = Anchor.EDGE;
    /** For each nested look-ahead, where its body matches. */
    private Positions[] nested = NOT_WORKED_OUT;

    MatchSubject(Value text) {
        this.text = text;
        this.length = text.length();
        this.string = text.isBuffered() ? null : text.toString();
    }

    char charAt(int position) {
        return string != null ? string.charAt(position) : text.charAt(position);
    }

    /** Moves the start forwards. An offset past the end means the end, though not as the start of a line. */
    void startAt(int offset) {
        start = Math.min(offset, length);
        boolean lineStart = offset == 0 || (offset == start && charAt(offset - 1) == '\n');
        startSide = lineStart ? Anchor.EDGE : Anchor.MID_LINE_EDGE;
    }

    int sideBefore(int position) {
        return position == start ? startSide : Anchor.sideOf(charAt(position - 1));
    }

    int sideAfter(int position) {
        return position == length ? Anchor.EDGE : Anchor.sideOf(charAt(position));
    }

    /** Works out the nested look-aheads, each in one pass from the end. Only anchors can tell where the start is. */
    void prepare(Nfa nfa) {
        if (nested != NOT_WORKED_OUT && !nfa.anchors) {
            return;
        }
        nested = new Positions[nfa.lookaheads.size()];
        for (int i = 0; i < nested.length; i++) {
            if (nfa.lookaheads.get(i).nested()) {
                nested[i] = nfa.beginnings(nfa.lookaheads.get(i).body()).all(this, length, start);
            }
        }
    }

    boolean satisfies(Nfa nfa, int index, int position) {
        Lookahead lookahead = nfa.lookaheads.get(index);
        boolean matches = lookahead.nested()
                ? nested[index].contains(position)
                : nfa.forward(lookahead.body()).first(this, position, position, length, null) >= 0;
        return matches == lookahead.positive();
    }
}
