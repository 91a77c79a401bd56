package dev.stackmark.recorder.intermodule;

/** What stands in a trace for a recursion that overwrote its own frames by making calls on its way back. */
public final class Leftovers {
    /** The trace's first line. The methods after it ran at each level, but need not be the ones that recurse. */
    public static final String REMARK =
            "(a recursion overwrote its frames; each level left these behind, in any order)";

    private Leftovers() {}
}
