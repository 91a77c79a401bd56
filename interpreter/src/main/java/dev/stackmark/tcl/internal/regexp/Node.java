package dev.stackmark.tcl.internal.regexp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a parsed pattern, with the facts that follow from its own parts. */
final class Node {
    // Kinds. The first four have no parts.
    static final int CHAR = 0;
    static final int SET = 1;
    static final int ANCHOR = 2;
    static final int LOOKAHEAD = 3;
    static final int SEQUENCE = 4;
    static final int CHOICE = 5;
    static final int REPEAT = 6;
    static final int GROUP = 7;
    static final int BACKREF = 8;

    // Flags. A node's preference is LONGER, SHORTER or neither; the others are inherited from its parts.
    static final int LONGER = 1;
    static final int SHORTER = 2;
    static final int PREFERENCE = LONGER | SHORTER;
    static final int MIXED = 4;
    static final int CAPTURES = 8;
    static final int BACKREFS = 16;

    static final int UNBOUNDED = Integer.MAX_VALUE;
    static final int VARIABLE = -1;

    /** The most nodes that a pattern may have once its bounds and back references are written out. */
    static final int MAX_SIZE = 1_000_000;

    final int kind;
    /** The character, the index of the set or look-ahead, the anchor's table, or the number of the group. */
    final int value;

    final Node[] parts;
    int flags;
    int min;
    int max;
    /** The length of every match, or {@link #VARIABLE}. */
    int width;

    int size = 1;
    int firstGroup = Integer.MAX_VALUE;
    int lastGroup;

    // The node's states in the Nfa, and the automata that have been asked for.
    int entry;
    int exit;
    /** In a repetition, the state after the first round. */
    int afterFirst;

    @Nullable
    Dfa forward;

    @Nullable
    Dfa backward;

    @Nullable
    Dfa laterRounds;

    private Node(int kind, int value, Node... parts) {
        this.kind = kind;
        this.value = value;
        this.parts = parts;
        for (Node part : parts) {
            flags = combine(flags, part.flags);
            width = width == VARIABLE || part.width == VARIABLE ? VARIABLE : width + part.width;
            firstGroup = Math.min(firstGroup, part.firstGroup);
            lastGroup = Math.max(lastGroup, part.lastGroup);
            resize(size + part.size);
        }
    }

    /** A character, set, anchor or reference to a look-ahead. */
    static Node leaf(int kind, int value) {
        Node node = new Node(kind, value);
        node.width = kind <= SET ? 1 : 0;
        return node;
    }

    static Node sequence(Node... parts) {
        return new Node(SEQUENCE, 0, parts);
    }

    static Node sequence(List<Node> parts) {
        return sequence(parts.toArray(new Node[0]));
    }

    static Node choice(List<Node> branches) {
        Node node = new Node(CHOICE, 0, branches.toArray(new Node[0]));
        node.flags = combine(LONGER, node.flags);
        node.width = node.parts[0].width;
        for (Node branch : node.parts) {
            if (branch.width != node.width) {
                node.width = VARIABLE;
            }
        }
        return node;
    }

    static Node repeat(Node body, int min, int max, int preference) {
        Node node = new Node(REPEAT, 0, body);
        node.flags = combine(preference, body.flags);
        node.min = min;
        node.max = max;
        node.resize(1 + body.size * node.copies());
        node.width = min == max && body.width != VARIABLE ? min * body.width : VARIABLE;
        return node;
    }

    static Node group(int number, Node body) {
        Node node = new Node(GROUP, number, body);
        node.flags |= CAPTURES;
        node.firstGroup = number;
        node.lastGroup = Math.max(number, body.lastGroup);
        return node;
    }

    /** To the automata a back reference is another match of its group; the dissector compares the texts. */
    static Node backReference(Node group) {
        Node node = new Node(BACKREF, group.value, group.parts);
        node.flags = BACKREFS;
        node.firstGroup = Integer.MAX_VALUE;
        node.lastGroup = 0;
        return node;
    }

    /** The flags of one thing followed by another: the first preference wins, and a clash is remembered. */
    static int combine(int first, int second) {
        int both = first | second;
        if ((both & PREFERENCE) != PREFERENCE) {
            return both;
        }
        return (both & ~PREFERENCE) | MIXED | (first & PREFERENCE);
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** How many copies of its body a repetition needs in the Nfa. */
    int copies() {
        return max == UNBOUNDED ? Math.max(min, 1) : max;
    }

    private void resize(int nodes) {
        if (nodes > MAX_SIZE) {
            throw Problem.ETOOBIG.inPattern();
        }
        size = nodes;
    }
}
