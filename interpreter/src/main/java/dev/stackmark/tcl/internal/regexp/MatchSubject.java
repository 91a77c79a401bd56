package dev.stackmark.tcl.internal.regexp;

/** The string that one pattern is being matched against. As in Tcl, what lies before {@link #start} is not seen. */
final class MatchSubject {
    private static final Positions[] NOT_WORKED_OUT = {};

    final String text;
    int start;
    /** What anchors see before the start. */
    int startSide = Anchor.EDGE;
    /** For each nested look-ahead, where its body matches. */
    private Positions[] nested = NOT_WORKED_OUT;

    MatchSubject(String text) {
        this.text = text;
    }

    /** Moves the start forwards. An offset past the end means the end, though not as the start of a line. */
    void startAt(int offset) {
        start = Math.min(offset, text.length());
        boolean lineStart = offset == 0 || (offset == start && text.charAt(offset - 1) == '\n');
        startSide = lineStart ? Anchor.EDGE : Anchor.MID_LINE_EDGE;
    }

    int sideBefore(int position) {
        return position == start ? startSide : Anchor.sideOf(text.charAt(position - 1));
    }

    int sideAfter(int position) {
        return position == text.length() ? Anchor.EDGE : Anchor.sideOf(text.charAt(position));
    }

    /** Works out the nested look-aheads, each in one pass from the end. Only anchors can tell where the start is. */
    void prepare(Nfa nfa) {
        if (nested != NOT_WORKED_OUT && !nfa.anchors) {
            return;
        }
        nested = new Positions[nfa.lookaheads.size()];
        for (int i = 0; i < nested.length; i++) {
            if (nfa.lookaheads.get(i).nested()) {
                nested[i] = nfa.beginnings(nfa.lookaheads.get(i).body()).all(this, text.length(), start);
            }
        }
    }

    boolean satisfies(Nfa nfa, int index, int position) {
        Lookahead lookahead = nfa.lookaheads.get(index);
        boolean matches = lookahead.nested()
                ? nested[index].contains(position)
                : nfa.forward(lookahead.body()).first(this, position, position, text.length(), null) >= 0;
        return matches == lookahead.positive();
    }
}
