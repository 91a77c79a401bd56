package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.value.Characters;
import org.jspecify.annotations.Nullable;

/** A position in a {@link Source}, with the scanning that needs no nesting. */
final class Cursor {
    final Source source;
    final String text;
    final int end;
    int position;

    /** Whether the last white space skipped was a backslash and newline at the very end. */
    boolean continued;

    Cursor(Source source) {
        this.source = source;
        this.text = source.text();
        this.end = source.end();
        this.position = source.start();
    }

    boolean atEnd() {
        return position >= end;
    }

    /** The character {@code ahead} of the position; NUL past the end. */
    char peek(int ahead) {
        return position + ahead < end ? text.charAt(position + ahead) : '\0';
    }

    boolean atContinuation() {
        return peek(0) == '\\' && peek(1) == '\n';
    }

    /** Whether a word cannot go on here. */
    boolean atWordEnd(boolean inBrackets) {
        char c = peek(0);
        return atEnd() || Characters.isSpace(c) || c == ';' || (inBrackets && c == ']') || atContinuation();
    }

    void skipSpace(boolean newlinesToo) {
        while (position < end) {
            char c = text.charAt(position);
            if (c == '\\' && atContinuation()) {
                position += 2;
                continued = atEnd();
            } else if (c == '\n' ? newlinesToo : Characters.isSpace(c)) {
                position++;
            } else {
                return;
            }
        }
    }

    /** Skips to where the next command begins. */
    void skipSeparatorsAndComments() {
        for (skipSpace(true); peek(0) == '#' || peek(0) == ';'; skipSpace(true)) {
            if (text.charAt(position++) == '#') {
                while (position < end && text.charAt(position) != '\n') {
                    continued = position + 2 == end && atContinuation();
                    position = Math.min(end, position + (text.charAt(position) == '\\' ? 2 : 1));
                }
            }
        }
    }

    /** Reads a word in braces. */
    Source braced() {
        int open = position;
        BraceIndex index = source.braces();
        int known = index == null ? 0 : index.closeOf(open);
        if (known > 0 && known < end) {
            return contents(open, known, index);
        }
        int depth = 0;
        int deepest = 0;
        for (int at = open; at < end; at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '{') {
                deepest = Math.max(deepest, ++depth);
            } else if (c == '}' && --depth == 0) {
                return contents(
                        open,
                        at,
                        deepest < BraceIndex.WORTHWHILE_DEPTH ? null : new BraceIndex(text, open + 1, at, deepest));
            }
        }
        String hint = hasBraceInComment(open) ? ": possible unbalanced brace in comment" : "";
        throw new SyntaxError("missing close-brace" + hint, open, true);
    }

    private Source contents(int open, int close, @Nullable BraceIndex index) {
        position = close + 1;
        return new Source(text, open + 1, close, source.file(), true, index);
    }

    /** Reads a list element that is bare or in quotes. */
    Source unbracedElement() {
        boolean quoted = peek(0) == '"';
        int start = quoted ? ++position : position;
        while (!atEnd() && (quoted ? peek(0) != '"' : !Characters.isSpace(peek(0)) && !atContinuation())) {
            position += peek(0) == '\\' ? 2 : 1;
        }
        Source element = source.range(Math.min(start, end), Math.min(position, end));
        position += quoted ? 1 : 0;
        return element;
    }

    private boolean hasBraceInComment(int from) {
        boolean inComment = false;
        for (int at = from + 1; at < end; at++) {
            char c = text.charAt(at);
            if (c == '{' && inComment) {
                return true;
            }
            inComment = c != '\n' && (inComment || (c == '#' && Characters.isSpace(text.charAt(at - 1))));
        }
        return false;
    }

    /** Whether the dollar sign at the position begins a variable, and is not just a dollar sign. */
    boolean atVariable() {
        char next = peek(1);
        return next == '{' || next == '(' || Characters.isWordPart(next) || (next == ':' && peek(2) == ':');
    }

    /** Reads a name in braces, which follows a dollar sign. */
    String bracedName() {
        int close = text.indexOf('}', position);
        if (close < 0 || close >= end) {
            throw new SyntaxError("missing close-brace for variable name", position, true);
        }
        String name = source.range(position + 1, close).content();
        position = close + 1;
        return name;
    }

    String plainName() {
        int start = position;
        while (true) {
            if (Characters.isWordPart(peek(0))) {
                position++;
            } else if (peek(0) == ':' && peek(1) == ':') {
                while (peek(0) == ':') {
                    position++;
                }
            } else {
                return text.substring(start, position);
            }
        }
    }
}
