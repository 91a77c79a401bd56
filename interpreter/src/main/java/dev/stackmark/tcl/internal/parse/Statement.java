package dev.stackmark.tcl.internal.parse;

import java.util.ArrayList;
import java.util.List;

/** One command of a script, as written. */
public final class Statement {
    final List<Word> words = new ArrayList<>(8);
    final int start;
    int end;

    Statement(int start) {
        this.start = start;
    }

    public List<Word> words() {
        return words;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }
}
