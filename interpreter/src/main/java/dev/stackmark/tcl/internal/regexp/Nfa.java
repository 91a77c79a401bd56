package dev.stackmark.tcl.internal.regexp;

import java.util.ArrayList;
import java.util.List;

/**
 * The nondeterministic automaton of a whole pattern. Every node with parts has an entry and an exit of its own, and
 * every edge is listed at both ends, so that any node can be run alone, forwards or backwards.
 */
final class Nfa {
    /** The kind of an edge that is always open. Other edges have the kind and value of their leaf node. */
    static final int EMPTY = -1;

    // The fields of an edge. TARGET and NEXT, the following edge in the same list, have one slot per direction.
    static final int KIND = 0;
    static final int VALUE = 1;
    static final int TARGET = 2;
    static final int NEXT = 4;
    static final int NONE = -1;

    static final int FORWARD = 0;
    static final int BACKWARD = 1;

    /** The most cells that the states of a pattern's Dfas may hold before they are all dropped. */
    private static final int CACHE_CELLS = 1 << 19;

    final CharSet[] sets;
    final List<Lookahead> lookaheads;
    final boolean anchors;
    final Colours colours;
    final int[] edges;
    /** For each state and direction, the first edge. */
    final int[] firstEdge;
    /** For each state, the walk that last reached it. */
    final long[] reachedBy;

    long walks;
    private final List<Dfa> cached = new ArrayList<>();
    private int cachedCells;

    Nfa(Node root, Parser parsed) {
        sets = parsed.lexer.sets.toArray(new CharSet[0]);
        lookaheads = parsed.lookaheads;
        anchors = parsed.anchors;
        colours = new Colours(parsed.literals, sets, anchors);
        Builder builder = new Builder();
        builder.build(root);
        for (Lookahead lookahead : lookaheads) {
            builder.build(lookahead.body());
        }
        edges = builder.edges.toArray();
        firstEdge = builder.firstEdge.toArray();
        reachedBy = new long[firstEdge.length / 2];
    }

    Dfa forward(Node node) {
        if (node.forward == null) {
            node.forward = new Dfa(this, node.entry, node.exit, FORWARD, Dfa.ANCHORED);
        }
        return node.forward;
    }

    Dfa backward(Node node) {
        if (node.backward == null) {
            node.backward = new Dfa(this, node.exit, node.entry, BACKWARD, Dfa.ANCHORED);
        }
        return node.backward;
    }

    /** The automaton that finds every beginning of a match of a nested look-ahead's body. */
    Dfa beginnings(Node body) {
        if (body.backward == null) {
            body.backward = new Dfa(this, body.exit, body.entry, BACKWARD, Dfa.EVERYWHERE);
        }
        return body.backward;
    }

    /** The automaton of a repetition with one round fewer. */
    Dfa laterRounds(Node repeat) {
        if (repeat.laterRounds == null) {
            repeat.laterRounds = new Dfa(this, repeat.afterFirst, repeat.exit, FORWARD, Dfa.ANCHORED);
        }
        return repeat.laterRounds;
    }

    int firstEdge(int state, int direction) {
        return firstEdge[2 * state + direction];
    }

    /** Whether the edge is one that consumes {@code c}. */
    boolean consumes(int edge, char c) {
        int value = edges[edge + VALUE];
        return edges[edge + KIND] == Node.CHAR ? value == c : sets[value].contains(c);
    }

    /** Accounts for a state that {@code dfa} is about to keep, which bounds the memory of the pattern. */
    void reserve(Dfa dfa, int cells) {
        cachedCells += cells;
        if (cachedCells > CACHE_CELLS) {
            for (Dfa full : cached) {
                full.clear();
            }
            cached.clear();
            cachedCells = cells;
        }
        if (dfa.isClear()) {
            cached.add(dfa);
        }
    }

    /** Lays nodes out from the top down, from a work list. */
    private static final class Builder {
        final Ints edges = new Ints();
        final Ints firstEdge = new Ints();
        private final List<Node> pending = new ArrayList<>();
        private final Ints pendingEnds = new Ints();

        void build(Node root) {
            place(root, newState(), newState());
            while (!pending.isEmpty()) {
                Node node = pending.remove(pending.size() - 1);
                node.entry = newState();
                node.exit = newState();
                connect(node.exit, pendingEnds.pop(), EMPTY, 0);
                connect(pendingEnds.pop(), node.entry, EMPTY, 0);
                if (node.kind == Node.REPEAT) {
                    layOutRepeat(node);
                } else if (node.kind == Node.CHOICE) {
                    for (Node branch : node.parts) {
                        place(branch, node.entry, node.exit);
                    }
                } else {
                    layOutSequence(node);
                }
            }
        }

        private void layOutSequence(Node node) {
            int state = node.entry;
            for (Node part : node.parts) {
                int next = newState();
                place(part, state, next);
                state = next;
            }
            connect(state, node.exit, EMPTY, 0);
        }

        private void layOutRepeat(Node node) {
            int state = node.entry;
            if (node.min == 0) {
                connect(state, node.exit, EMPTY, 0);
            }
            for (int round = 1; round <= node.copies(); round++) {
                int before = newState();
                connect(state, before, EMPTY, 0);
                state = newState();
                place(node.parts[0], before, state);
                if (round == 1) {
                    node.afterFirst = state;
                }
                if (round >= node.min) {
                    connect(state, node.exit, EMPTY, 0);
                }
                if (round == node.copies() && node.max == Node.UNBOUNDED) {
                    connect(state, before, EMPTY, 0);
                }
            }
        }

        private void place(Node node, int from, int to) {
            if (node.kind <= Node.LOOKAHEAD) {
                connect(from, to, node.kind, node.value);
            } else {
                pending.add(node);
                pendingEnds.push(from);
                pendingEnds.push(to);
            }
        }

        private int newState() {
            firstEdge.push(NONE);
            firstEdge.push(NONE);
            return firstEdge.size / 2 - 1;
        }

        private void connect(int from, int to, int kind, int value) {
            int edge = edges.size;
            edges.push(kind);
            edges.push(value);
            edges.push(to);
            edges.push(from);
            edges.push(firstEdge.items[2 * from + FORWARD]);
            edges.push(firstEdge.items[2 * to + BACKWARD]);
            firstEdge.items[2 * from + FORWARD] = edge;
            firstEdge.items[2 * to + BACKWARD] = edge;
        }
    }
}
