package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** The ways into the script parser. */
public final class Parser {
    /** The text given to {@code subst}: the parts that are whole, and the fault that follows them. */
    public record Template(Word word, @Nullable SyntaxError error) {}

    private Parser() {}

    /** Never fails: a fault is kept in the script, to be raised once the commands before it have run. */
    @Inline
    public static Script script(Source source) {
        return script(new Cursor(source));
    }

    @Inline
    private static Script script(Cursor cursor) {
        OpenScript open = new OpenScript(cursor, null, false);
        try {
            open.readAll();
        } catch (SyntaxError error) {
            error.statementStart = open.statementStart();
            open.script.error = error;
        }
        return open.script;
    }

    /** Whether the script lacks nothing at its end, as {@code info complete} asks. */
    public static boolean isComplete(String script) {
        Cursor cursor = new Cursor(Source.of(script));
        SyntaxError error = script(cursor).error;
        return error == null ? !cursor.continued : !error.isIncomplete();
    }

    /** The value as a list. If it is a {@link Literal}, so are the elements that stand in it just as they are. */
    public static ListValue locatedList(Value list) {
        if (!(list instanceof Literal literal)) {
            return list.toList();
        }
        Value[] elements = list.toList().toArray();
        Cursor cursor = new Cursor(literal.source());
        for (int i = 0; i < elements.length; i++) {
            cursor.skipSpace(true);
            Value located = new Literal(cursor.peek(0) == '{' ? cursor.braced() : cursor.unbracedElement());
            elements[i] = located.equals(elements[i]) ? located : elements[i];
        }
        return ListValue.of(elements);
    }

    public static Template template(Source source, Substitutions enabled) {
        Word word = new Word();
        Cursor cursor = new Cursor(source);
        OpenWord top = new OpenWord(cursor, null, word, OpenWord.Until.END, enabled);
        Construct open = top;
        try {
            while (open != null) {
                open = open.advance();
            }
            return new Template(word, null);
        } catch (SyntaxError error) {
            if (open != top) {
                trimUnfinished(word, source.end());
            }
            return new Template(word, error);
        }
    }

    /** Of an unclosed bracket, the commands that were properly ended still run. */
    private static void trimUnfinished(Word word, int end) {
        int last = word.parts.size() - 1;
        if (word.parts.get(last) instanceof Script script) {
            int count = script.statements.size();
            if (count > 0 && script.statements.get(count - 1).end == end) {
                script.statements.remove(count - 1);
            }
        } else {
            word.parts.remove(last);
        }
    }
}
