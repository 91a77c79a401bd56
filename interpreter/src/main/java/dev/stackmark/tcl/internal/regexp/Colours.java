package dev.stackmark.tcl.internal.regexp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives one colour to all the characters that a pattern cannot tell apart, so that the automata need one transition
 * for them. A character is coloured when a subject first shows it. The two edges of {@link Anchor} are colours too.
 */
final class Colours {
    static final int UNKNOWN = 2;

    private final BitSet literals;
    private final CharSet[] sets;
    private final boolean anchors;
    private final Map<BitSet, Integer> bySignature = new HashMap<>();
    private int count = UNKNOWN + 1;
    /** The colour of each character less UNKNOWN, so that a new table knows nothing. */
    private char[] table = new char[128];

    Colours(BitSet literals, CharSet[] sets, boolean anchors) {
        this.literals = literals;
        this.sets = sets;
        this.anchors = anchors;
    }

    int count() {
        return count;
    }

    /** The colour of {@code c}, which is UNKNOWN until {@link #learn} has seen it. */
    int of(char c) {
        return c < table.length ? table[c] + UNKNOWN : UNKNOWN;
    }

    int learn(char c) {
        if (of(c) == UNKNOWN) {
            if (c >= table.length) {
                table = Arrays.copyOf(table, 2 * Integer.highestOneBit(c));
            }
            table[c] = (char) ((literals.get(c) ? count++ : sharedColour(c)) - UNKNOWN);
        }
        return of(c);
    }

    private int sharedColour(char c) {
        BitSet signature = new BitSet();
        signature.set(anchors ? Anchor.sideOf(c) : 0);
        for (int i = 0; i < sets.length; i++) {
            signature.set(Anchor.SIDES + i, sets[i].contains(c));
        }
        Integer colour = bySignature.get(signature);
        if (colour == null) {
            colour = count++;
            bySignature.put(signature, colour);
        }
        return colour;
    }
}
