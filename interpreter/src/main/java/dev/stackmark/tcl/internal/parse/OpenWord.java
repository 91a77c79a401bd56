package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.value.Backslash;
import org.jspecify.annotations.Nullable;

/** Splits a word into text, variables and bracketed scripts. */
final class OpenWord extends Construct {
    /** What ends the word. */
    enum Until {
        SPACE,
        SPACE_OR_BRACKET,
        QUOTE,
        PARENTHESIS,
        ONE_PART,
        END
    }

    private final Word word;
    private final Until until;
    private final Substitutions enabled;
    private final int start;
    private @Nullable StringBuilder unescaped;
    private int textStart;

    OpenWord(Cursor cursor, @Nullable Construct outer, Word word, Until until, Substitutions enabled) {
        super(cursor, outer);
        this.word = word;
        this.until = until;
        this.enabled = enabled;
        this.start = cursor.position;
    }

    static OpenWord inCommand(Cursor cursor, @Nullable Construct outer, Word word, boolean inBrackets) {
        Until until = inBrackets ? Until.SPACE_OR_BRACKET : Until.SPACE;
        if (cursor.peek(0) == '"') {
            cursor.position++;
            until = Until.QUOTE;
        }
        return new OpenWord(cursor, outer, word, until, Substitutions.ALL);
    }

    @Override
    @Nullable
    Construct advance() {
        textStart = cursor.position;
        while (cursor.position < cursor.end) {
            char c = cursor.text.charAt(cursor.position);
            if (c > ']' && until != Until.ONE_PART) {
                cursor.position++;
            } else if (endsAt(c)) {
                break;
            } else if (c == '[' && enabled.commands()) {
                addText();
                cursor.position++;
                OpenScript nested = new OpenScript(cursor, this, true);
                word.parts.add(nested.script);
                return nested;
            } else if (c == '$' && enabled.variables() && cursor.atVariable()) {
                addText();
                return variable();
            } else if (c == '\\' && (enabled.backslashes() || (cursor.source.braced() && cursor.atContinuation()))) {
                unescaped = unescaped == null ? new StringBuilder() : unescaped;
                unescaped.append(cursor.text, textStart, cursor.position);
                cursor.position = Backslash.substitute(cursor.text, cursor.position, cursor.end, unescaped);
                textStart = cursor.position;
            } else {
                cursor.position++;
            }
        }
        return close();
    }

    private boolean endsAt(char c) {
        if (until == Until.SPACE || until == Until.SPACE_OR_BRACKET) {
            return cursor.atWordEnd(until == Until.SPACE_OR_BRACKET);
        }
        return until == Until.ONE_PART
                ? !word.parts.isEmpty()
                : until != Until.END && c == (until == Until.QUOTE ? '"' : ')');
    }

    private Construct variable() {
        cursor.position++;
        if (cursor.peek(0) == '{') {
            word.parts.add(new Part.Variable(cursor.bracedName(), null));
            return this;
        }
        String name = cursor.plainName();
        Word index = cursor.peek(0) == '(' ? new Word() : null;
        word.parts.add(new Part.Variable(name, index));
        if (index == null) {
            return this;
        }
        cursor.position++;
        return new OpenWord(cursor, this, index, Until.PARENTHESIS, Substitutions.ALL);
    }

    private void addText() {
        if (unescaped != null) {
            word.parts.add(new Part.Text(
                    unescaped.append(cursor.text, textStart, cursor.position).toString()));
            unescaped = null;
        } else if (cursor.position > textStart) {
            word.parts.add(new Part.Text(cursor.text.substring(textStart, cursor.position)));
        }
    }

    private @Nullable Construct close() {
        if (word.parts.isEmpty() && unescaped == null) {
            word.setVerbatim(cursor.source.range(start, cursor.position));
        } else {
            addText();
        }
        if (until == Until.QUOTE || until == Until.PARENTHESIS) {
            if (cursor.atEnd()) {
                throw new SyntaxError(until == Until.QUOTE ? "missing \"" : "missing )", start - 1, true);
            }
            cursor.position++;
        }
        return outer;
    }
}
