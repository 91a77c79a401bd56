package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.EnumSet;
import java.util.Set;

/** The answer to {@code regexp -about}: the number of groups and the traits of a pattern. */
final class About {
    private static final int ANY_SIDE = (1 << Anchor.SIDES) - 1;
    private static final int ANY_CONTEXT = Anchor.table(ANY_SIDE, ANY_SIDE);

    private final Regex regex;
    private final Nfa nfa;

    About(Regex regex) {
        this.regex = regex;
        this.nfa = regex.nfa;
    }

    Value describe() {
        Set<Trait> traits = EnumSet.copyOf(regex.traits);
        if (canMatch(false)) {
            traits.add(Trait.EMPTYMATCH);
        } else if (!canMatch(true)) {
            traits.add(Trait.IMPOSSIBLE);
        }
        if (regex.root.has(Node.SHORTER)) {
            traits.add(Trait.SHORTEST);
        }
        ListValue names = ListValue.of();
        for (Trait trait : traits) {
            names = names.plus(Value.of("REG_U" + trait.name()));
        }
        return ListValue.of(Value.of(regex.groups), names);
    }

    /** Spreads through the Nfa the contexts, as tables of {@link Anchor}, in which each state can be reached. */
    private boolean canMatch(boolean consuming) {
        int[] contexts = new int[nfa.reachedBy.length];
        contexts[regex.root.entry] = ANY_CONTEXT;
        Ints pending = new Ints();
        pending.push(regex.root.entry);
        while (pending.size > 0) {
            int state = pending.pop();
            for (int edge = nfa.firstEdge(state, Nfa.FORWARD); edge != Nfa.NONE; edge = nfa.edges[edge + Nfa.NEXT]) {
                int target = nfa.edges[edge + Nfa.TARGET];
                int beyond = across(edge, contexts[state], consuming);
                if ((beyond & ~contexts[target]) != 0) {
                    contexts[target] |= beyond;
                    pending.push(target);
                }
            }
        }
        return contexts[regex.root.exit] != 0;
    }

    private int across(int edge, int contexts, boolean consuming) {
        int kind = nfa.edges[edge + Nfa.KIND];
        int value = nfa.edges[edge + Nfa.VALUE];
        if (kind == Nfa.EMPTY || kind == Node.ANCHOR) {
            return kind == Nfa.EMPTY ? contexts : contexts & value;
        }
        if (!consuming || kind == Node.LOOKAHEAD) {
            return consuming ? contexts : 0;
        }
        int sides = 0;
        for (int c = kind == Node.CHAR ? value : 0; c <= (kind == Node.CHAR ? value : Character.MAX_VALUE); c++) {
            sides |= nfa.consumes(edge, (char) c) ? 1 << Anchor.sideOf((char) c) : 0;
        }
        int beyond = 0;
        for (int side = 0; side < Anchor.SIDES; side++) {
            if ((contexts & Anchor.table(ANY_SIDE, sides & 1 << side)) != 0) {
                beyond |= Anchor.table(1 << side, ANY_SIDE);
            }
        }
        return beyond;
    }
}
