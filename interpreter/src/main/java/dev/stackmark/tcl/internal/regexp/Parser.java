package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.regexp.Lexer.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a pattern. Open parentheses are kept in a linked stack, not on the Java stack. */
final class Parser {
    /** The most distinct literal characters, each of which takes a slot in every state of the automata. */
    private static final int MAX_LITERALS = 32_760;

    final Lexer lexer;
    final BitSet literals = new BitSet();
    /** Every look-ahead, inner ones before those around them. */
    final List<Lookahead> lookaheads = new ArrayList<>();

    boolean anchors;
    private final Source source;
    private final Map<Integer, Node> closedGroups = new HashMap<>();
    private Level level = new Level(null, Token.START, 0);

    /** An open parenthesis and what has been read inside it. */
    private static final class Level {
        final @Nullable Level outer;
        final Token opener;
        final int group;
        final boolean inLookahead;
        final List<Node> branches = new ArrayList<>();
        /** The finished pieces of the current branch, among which the dissector divides its match. */
        final List<Node> pieces = new ArrayList<>();
        /** The latest atoms, which count as one piece: they capture nothing and agree in their preference. */
        final List<Node> run = new ArrayList<>();

        int runFlags;
        boolean emptyBranch = true;

        Level(@Nullable Level outer, Token opener, int group) {
            this.outer = outer;
            this.opener = opener;
            this.group = group;
            this.inLookahead = isLookahead() || (outer != null && outer.inLookahead);
        }

        boolean isLookahead() {
            return opener == Token.OPEN_AHEAD || opener == Token.OPEN_NOT_AHEAD;
        }
    }

    Parser(Source source) {
        this.source = source;
        this.lexer = new Lexer(source);
    }

    Node parse() {
        lexer.advance();
        while (lexer.token != Token.END) {
            Token token = lexer.token;
            if (token == Token.CHAR) {
                literal(lexer.value);
            } else if (token == Token.SET) {
                atom(Node.leaf(Node.SET, lexer.value));
            } else if (token == Token.CLOSE) {
                close();
            } else {
                other(token);
            }
        }
        if (level.outer != null) {
            throw Problem.EPAREN.inPattern();
        }
        if (literals.cardinality() > MAX_LITERALS) {
            throw Problem.ECOLORS.inPattern();
        }
        return finishLevel();
    }

    private void other(Token token) {
        if (token == Token.ANCHOR) {
            anchors = true;
            constraint(Node.leaf(Node.ANCHOR, lexer.value));
        } else if (token == Token.BACKREF) {
            backReference();
        } else if (token == Token.QUANTIFIER) {
            throw Problem.BADRPT.inPattern();
        } else if (token == Token.OR) {
            finishBranch();
            lexer.advance();
        } else {
            boolean captures = token == Token.OPEN && !level.isLookahead();
            level = new Level(level, token, captures ? ++lexer.groups : 0);
            lexer.advance();
        }
    }

    private void literal(int c) {
        literals.set(c);
        atom(Node.leaf(Node.CHAR, c));
    }

    private void backReference() {
        Node group = closedGroups.get(lexer.value);
        if (group == null || level.isLookahead()) {
            throw Problem.ESUBREG.inPattern();
        }
        source.note(Trait.BACKREF);
        atom(Node.backReference(group));
    }

    private void close() {
        Level closed = level;
        if (closed.outer == null) {
            if (source.flavour != Source.EXTENDED) {
                throw Problem.EPAREN.inPattern();
            }
            source.note(Trait.PBOTCH);
            literal(')');
            return;
        }
        Node body = finishLevel();
        level = closed.outer;
        if (closed.isLookahead()) {
            source.note(Trait.LOOKAHEAD);
            lookaheads.add(new Lookahead(body, closed.opener == Token.OPEN_AHEAD, level.inLookahead));
            constraint(Node.leaf(Node.LOOKAHEAD, lookaheads.size() - 1));
        } else if (closed.group > 0) {
            Node group = Node.group(closed.group, body);
            closedGroups.put(closed.group, group);
            atom(group);
        } else {
            atom(body);
        }
    }

    private void constraint(Node constraint) {
        add(constraint);
        lexer.advance();
    }

    /** Adds the atom that the current token ends, with its quantifier if one follows. */
    private void atom(Node atom) {
        lexer.advance();
        if (lexer.token != Token.QUANTIFIER) {
            add(atom);
            return;
        }
        if (lexer.max == 0) {
            level.emptyBranch = false;
            if (atom.kind == Node.GROUP) {
                closedGroups.remove(atom.value);
            }
        } else {
            add(Node.repeat(atom, lexer.min, lexer.max, lexer.value));
        }
        lexer.advance();
    }

    private void add(Node node) {
        level.emptyBranch = false;
        int flags = Node.combine(level.runFlags, node.flags);
        if ((flags & ~Node.PREFERENCE) == 0) {
            level.run.add(node);
            level.runFlags = flags;
        } else {
            finishRun();
            level.pieces.add(node);
        }
    }

    private void finishRun() {
        if (!level.run.isEmpty()) {
            level.pieces.add(Node.sequence(level.run));
            level.run.clear();
            level.runFlags = 0;
        }
    }

    /** Nests the pieces as pairs of the first and the rest, which is how a match is divided among them. */
    private void finishBranch() {
        if (level.emptyBranch) {
            source.note(Trait.UNSPEC);
        }
        finishRun();
        List<Node> pieces = level.pieces;
        Node branch = pieces.isEmpty() ? Node.sequence() : pieces.get(pieces.size() - 1);
        for (int i = pieces.size() - 2; i >= 0; i--) {
            branch = Node.sequence(pieces.get(i), branch);
        }
        // A sequence, so that a parenthesized atom is not taken for the atom itself.
        level.branches.add(branch.kind == Node.SEQUENCE ? branch : Node.sequence(branch));
        pieces.clear();
        level.emptyBranch = true;
    }

    private Node finishLevel() {
        finishBranch();
        return level.branches.size() == 1 ? level.branches.get(0) : Node.choice(level.branches);
    }
}
