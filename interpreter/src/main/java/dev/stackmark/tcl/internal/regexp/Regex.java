package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Texts;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled pattern. Its automata grow as it is used, so it belongs to one thread. */
final class Regex {
    // Options.
    static final int NO_CASE = 1;
    static final int EXPANDED = 2;
    static final int LINE_STOP = 4;
    static final int LINE_ANCHOR = 8;
    static final int LINE = LINE_STOP | LINE_ANCHOR;

    final int options;
    final int groups;
    final Set<Trait> traits;
    final Node root;
    final Nfa nfa;
    private final boolean ignoreCase;
    private final Dfa search;
    /** What every match begins with. */
    private final String prefix;
    /** Whether the pattern is its prefix and no more. */
    private final boolean literal;
    /** Whether a match can begin only at the start of the subject. */
    private final boolean anchored;

    Regex(String pattern, int options) {
        Source source = new Source(pattern, options);
        Parser parser = new Parser(source);
        this.options = options;
        root = parser.parse();
        groups = parser.lexer.groups;
        traits = source.traits;
        ignoreCase = source.has(NO_CASE);
        nfa = new Nfa(root, parser);
        Node opening = opening(root);
        prefix = leadingCharacters(opening);
        literal = opening == root && root.kind == Node.SEQUENCE && prefix.length() == root.parts.length;
        anchored = opening.kind == Node.SEQUENCE && opening.parts.length > 0 && isStartAnchor(opening.parts[0]);
        search = anchored ? nfa.forward(root) : Dfa.searching(nfa, root, prefix);
    }

    /** The innermost node with parts that every match must pass through first. */
    private static Node opening(Node root) {
        Node node = root;
        while ((node.kind == Node.SEQUENCE || node.kind == Node.GROUP)
                && node.parts.length > 0
                && node.parts[0].kind >= Node.SEQUENCE) {
            node = node.parts[0];
        }
        return node;
    }

    private static String leadingCharacters(Node node) {
        StringBuilder characters = new StringBuilder();
        for (Node part : node.parts) {
            if (node.kind != Node.SEQUENCE || part.kind != Node.CHAR) {
                break;
            }
            characters.append((char) part.value);
        }
        return characters.toString();
    }

    private static boolean isStartAnchor(Node node) {
        return node.kind == Node.ANCHOR
                && (node.value == Anchor.FIRST_LINE_START || node.value == Anchor.SUBJECT_START);
    }

    /** Whether there is a match, which is known as soon as any one ends. */
    boolean occursIn(MatchSubject subject) {
        if (root.has(Node.BACKREFS)) {
            return find(subject, 0) != null;
        }
        int from = candidate(subject, subject.start);
        return from >= 0 && (literal || search.first(subject, from, from, subject.length, null) >= 0);
    }

    /**
     * Finds the first match. Returns the start and end of it and of at least the first {@code wanted} groups that the
     * pattern has, with -1 for a group that took no part; or null.
     */
    int @Nullable [] find(MatchSubject subject, int wanted) {
        int length = subject.length;
        int tracked = root.has(Node.BACKREFS) ? groups : Math.max(0, Math.min(wanted, groups));
        int from = candidate(subject, subject.start);
        while (from >= 0) {
            int end = matchEnd(subject, from);
            if (end < 0) {
                return null;
            }
            int[] spans = new int[2 * tracked + 2];
            Arrays.fill(spans, -1);
            spans[0] = anchored ? from : matchStart(subject, from, end);
            spans[1] = end;
            if (tracked == 0 || dissect(subject, spans)) {
                return spans;
            }
            from = anchored || spans[0] == length ? -1 : spans[0] + 1;
        }
        return null;
    }

    private int candidate(MatchSubject subject, int from) {
        if (!nfa.lookaheads.isEmpty()) {
            subject.prepare(nfa);
        }
        return prefix.isEmpty() ? from : Texts.indexOf(subject.text, prefix, from);
    }

    private int matchEnd(MatchSubject subject, int from) {
        if (literal) {
            return from + prefix.length();
        }
        int length = subject.length;
        return anchored && root.has(Node.SHORTER)
                ? search.first(subject, from, from, length, null)
                : search.last(subject, from, length, null);
    }

    private int matchStart(MatchSubject subject, int from, int end) {
        return root.width == Node.VARIABLE ? nfa.backward(root).last(subject, end, from, null) : end - root.width;
    }

    /** Back references may rule out the match that the automata found; then its other possible ends are tried. */
    private boolean dissect(MatchSubject subject, int[] spans) {
        Dissector dissector = new Dissector(nfa, subject, spans, ignoreCase);
        int begin = spans[0];
        while (!dissector.dissect(root, begin, spans[1])) {
            int end = spans[1];
            if (root.has(Node.SHORTER)) {
                spans[1] = nfa.forward(root).first(subject, begin, end + 1, subject.length, null);
            } else {
                spans[1] = end == begin ? -1 : nfa.forward(root).last(subject, begin, end - 1, null);
            }
            if (spans[1] < 0) {
                return false;
            }
        }
        return true;
    }
}
