package dev.stackmark.tcl.internal.regexp;

import java.util.ArrayList;
import java.util.List;

/** Turns a pattern of any flavour into one kind of tokens. */
final class Lexer {
    /** A token; {@link Lexer#value} and the fields after it hold its details. */
    enum Token {
        START,
        CHAR,
        SET,
        ANCHOR,
        BACKREF,
        QUANTIFIER,
        OR,
        OPEN,
        OPEN_PLAIN,
        OPEN_AHEAD,
        OPEN_NOT_AHEAD,
        CLOSE,
        END
    }

    private static final int MAX_BOUND = 255;

    final Source source;
    final List<CharSet> sets = new ArrayList<>();
    /** The number of capturing groups opened so far, which the parser keeps. */
    int groups;

    Token token = Token.START;
    /** The character, the index of the set, the anchor, the group referred to, or the quantifier's preference. */
    int value;

    int min;
    int max;

    Lexer(Source source) {
        this.source = source;
    }

    void advance() {
        source.skipLayout();
        while (source.flavour == Source.ADVANCED && source.skip("(?#")) {
            source.note(Trait.NONPOSIX);
            source.skipPast(')');
            source.skipLayout();
        }
        int c = source.next();
        if (c == Source.END) {
            token = Token.END;
        } else if (source.flavour == Source.LITERAL) {
            token = character(c);
        } else {
            token = source.flavour == Source.BASIC ? basic(c) : extended(c);
        }
    }

    private Token extended(int c) {
        return switch (c) {
            case '|' -> Token.OR;
            case '*' -> quantifier(0, Node.UNBOUNDED);
            case '+' -> quantifier(1, Node.UNBOUNDED);
            case '?' -> quantifier(0, 1);
            case '{' -> brace();
            case '(' -> open();
            case ')' -> Token.CLOSE;
            case '^' -> lineStart();
            case '$' -> lineEnd();
            case '\\' -> source.flavour == Source.ADVANCED ? advancedEscape() : plainEscape();
            default -> common(c);
        };
    }

    private Token basic(int c) {
        boolean leading = token == Token.START || token == Token.OPEN;
        if (c == '*' && !leading && !followsCaret()) {
            return quantifier(0, Node.UNBOUNDED);
        }
        if (c == '^' && leading) {
            if (token == Token.OPEN) {
                source.note(Trait.UNSPEC);
            }
            return lineStart();
        }
        if (c == '$') {
            source.skipLayout();
            if (source.text.startsWith("\\)", source.position)) {
                source.note(Trait.UNSPEC);
                return lineEnd();
            }
            return source.peek(0) == Source.END ? lineEnd() : character(c);
        }
        return c == '\\' ? basicEscape() : common(c);
    }

    private boolean followsCaret() {
        return token == Token.ANCHOR && (value == Anchor.LINE_START || value == Anchor.FIRST_LINE_START);
    }

    private Token common(int c) {
        if (c == '.') {
            CharSet any = new CharSet();
            any.negate(source.has(Regex.LINE_STOP));
            return set(any);
        }
        if (c != '[') {
            return character(c);
        }
        if (source.skip("[:<:]]")) {
            return wordAnchor(Anchor.WORD_START);
        }
        return source.skip("[:>:]]") ? wordAnchor(Anchor.WORD_END) : set(new Brackets(source, groups).read());
    }

    private Token open() {
        if (source.flavour != Source.ADVANCED || !source.skip("?")) {
            return Token.OPEN;
        }
        source.note(Trait.NONPOSIX);
        return switch (source.next()) {
            case ':' -> Token.OPEN_PLAIN;
            case '=' -> Token.OPEN_AHEAD;
            case '!' -> Token.OPEN_NOT_AHEAD;
            default -> throw Problem.BADRPT.inPattern();
        };
    }

    private Token quantifier(int least, int most) {
        min = least;
        max = most;
        value = Node.LONGER;
        if (source.flavour == Source.ADVANCED && source.skip("?")) {
            source.note(Trait.NONPOSIX);
            value = Node.SHORTER;
        }
        return Token.QUANTIFIER;
    }

    private Token brace() {
        source.skipLayout();
        if (Character.isDigit(source.peek(0))) {
            return bounds("}");
        }
        source.note(Trait.BRACES);
        source.note(Trait.UNSPEC);
        return character('{');
    }

    private Token bounds(String closer) {
        if (token != Token.CHAR && token != Token.SET && token != Token.BACKREF && token != Token.CLOSE) {
            throw Problem.BADRPT.inPattern();
        }
        source.note(Trait.BOUNDS);
        int least = bound(0);
        boolean range = source.skip(",");
        int most = range ? bound(Node.UNBOUNDED) : least;
        if (!source.skip(closer) || least > most) {
            throw Problem.BADBR.inPattern();
        }
        quantifier(least, most);
        if (!range) {
            value = 0;
        }
        return Token.QUANTIFIER;
    }

    private int bound(int absent) {
        source.skipLayout();
        int bound = source.peekDigit(10) < 0 ? absent : 0;
        while (source.peekDigit(10) >= 0 && bound < MAX_BOUND) {
            bound = bound * 10 + source.next() - '0';
            source.skipLayout();
        }
        if (source.peek(0) == Source.END) {
            throw Problem.EBRACE.inPattern();
        }
        if (bound > MAX_BOUND && bound != Node.UNBOUNDED) {
            throw Problem.BADBR.inPattern();
        }
        return bound;
    }

    private Token advancedEscape() {
        value = source.backReference(groups);
        if (value > 0) {
            source.note(Trait.NONPOSIX);
            return Token.BACKREF;
        }
        if ("AZmMyYdswDSW".indexOf(source.peek(0)) < 0) {
            return character(source.characterEscape());
        }
        source.note(Trait.NONPOSIX);
        char letter = (char) source.next();
        return switch (letter) {
            case 'A' -> anchor(Anchor.SUBJECT_START);
            case 'Z' -> anchor(Anchor.SUBJECT_END);
            case 'm' -> wordAnchor(Anchor.WORD_START);
            case 'M' -> wordAnchor(Anchor.WORD_END);
            case 'y' -> wordAnchor(Anchor.WORD_BOUNDARY);
            case 'Y' -> wordAnchor(Anchor.NOT_WORD_BOUNDARY);
            default -> shorthand(letter);
        };
    }

    private Token shorthand(char letter) {
        source.note(Trait.LOCALE);
        CharSet set = new CharSet();
        set.addShorthand(Character.toLowerCase(letter));
        if (Character.isUpperCase(letter)) {
            set.negate(source.has(Regex.LINE_STOP));
        }
        return set(set);
    }

    private Token basicEscape() {
        if (source.peekDigit(10) > 0) {
            value = source.next() - '0';
            return Token.BACKREF;
        }
        if ("{()<>".indexOf(source.peek(0)) < 0) {
            return plainEscape();
        }
        return switch (source.next()) {
            case '{' -> bounds("\\}");
            case '(' -> Token.OPEN;
            case ')' -> Token.CLOSE;
            case '<' -> wordAnchor(Anchor.WORD_START);
            default -> wordAnchor(Anchor.WORD_END);
        };
    }

    private Token plainEscape() {
        int c = source.next();
        if (c == Source.END) {
            throw Problem.EESCAPE.inPattern();
        }
        if (Character.isLetterOrDigit(c)) {
            source.note(Trait.BSALNUM);
            source.note(Trait.UNSPEC);
        }
        return character(c);
    }

    private Token lineStart() {
        return anchor(source.has(Regex.LINE_ANCHOR) ? Anchor.LINE_START : Anchor.FIRST_LINE_START);
    }

    private Token lineEnd() {
        return anchor(source.has(Regex.LINE_ANCHOR) ? Anchor.LINE_END : Anchor.SUBJECT_END);
    }

    private Token wordAnchor(int anchor) {
        source.note(Trait.NONPOSIX);
        source.note(Trait.LOCALE);
        return anchor(anchor);
    }

    private Token anchor(int anchor) {
        value = anchor;
        return Token.ANCHOR;
    }

    private Token character(int c) {
        if (source.has(Regex.NO_CASE) && Character.toLowerCase(c) != Character.toUpperCase(c)) {
            CharSet cases = new CharSet();
            cases.addRange((char) c, (char) c, true);
            return set(cases);
        }
        value = c;
        return Token.CHAR;
    }

    private Token set(CharSet set) {
        value = sets.size();
        sets.add(set);
        return Token.SET;
    }
}
