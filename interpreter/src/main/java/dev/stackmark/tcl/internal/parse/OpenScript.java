package dev.stackmark.tcl.internal.parse;

import org.jspecify.annotations.Nullable;

/** Splits a script into commands and those into words. */
final class OpenScript extends Construct {
    final Script script = new Script();
    private final boolean inBrackets;
    private final int start;
    private @Nullable Statement statement;

    OpenScript(Cursor cursor, @Nullable Construct outer, boolean inBrackets) {
        super(cursor, outer);
        this.inBrackets = inBrackets;
        this.start = cursor.position;
    }

    /** Where the unfinished command begins. */
    int statementStart() {
        return statement == null ? start : statement.start;
    }

    @Override
    @Nullable
    Construct advance() {
        while (true) {
            if (statement == null) {
                cursor.skipSeparatorsAndComments();
                if (atClose()) {
                    return close();
                }
                statement = new Statement(cursor.position);
            } else if (!cursor.atWordEnd(inBrackets)) {
                String closer = cursor.text.charAt(cursor.position - 1) == '"' ? "quote" : "brace";
                throw new SyntaxError("extra characters after close-" + closer, cursor.position, false);
            }
            cursor.skipSpace(false);
            if (atClose() || cursor.peek(0) == '\n' || cursor.peek(0) == ';') {
                statement.end = cursor.position;
                script.statements.add(statement);
                statement = null;
                continue;
            }
            Word word = new Word();
            statement.words.add(word);
            word.expanded = skipExpansionPrefix();
            if (cursor.peek(0) != '{') {
                return OpenWord.inCommand(cursor, this, word, inBrackets);
            }
            word.setVerbatim(cursor.braced());
        }
    }

    private boolean atClose() {
        return cursor.atEnd() || (inBrackets && cursor.peek(0) == ']');
    }

    private @Nullable Construct close() {
        if (inBrackets) {
            if (cursor.atEnd()) {
                throw new SyntaxError("missing close-bracket", start - 1, true);
            }
            cursor.position++;
        }
        return outer;
    }

    private boolean skipExpansionPrefix() {
        if (cursor.peek(0) != '{' || cursor.peek(1) != '*' || cursor.peek(2) != '}') {
            return false;
        }
        cursor.position += 3;
        if (cursor.atWordEnd(inBrackets)) {
            cursor.position -= 3;
            return false;
        }
        return true;
    }
}
