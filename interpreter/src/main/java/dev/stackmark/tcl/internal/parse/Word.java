package dev.stackmark.tcl.internal.parse;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word of a command, an array index, or the text given to {@code subst}. */
public final class Word {
    /** Longer words are mostly bodies, which are compiled where they stand and never need a string of their own. */
    private static final int LONGEST_COPIED = 64;

    final List<Part> parts = new ArrayList<>(1);
    boolean expanded;

    /** Set, in place of any parts, when the word needs no substitution at all. */
    @Nullable
    Source verbatim;

    private @Nullable Value value;

    Word() {}

    /** A word that was substituted already. */
    public static Word of(Value value) {
        Word word = new Word();
        word.value = value;
        return word;
    }

    public static Word of(Source verbatim) {
        Word word = new Word();
        word.verbatim = verbatim;
        return word;
    }

    public static Word of(List<Part> parts) {
        Word word = new Word();
        word.parts.addAll(parts);
        return word;
    }

    /** A short word gets its string now, while the stack is shallow. */
    @Inline
    void setVerbatim(Source source) {
        verbatim = source;
        if (source.end() - source.start() <= LONGEST_COPIED) {
            value = new Literal(source, source.content());
        }
    }

    /** The pieces of a word that is not {@link #isConstant constant}. */
    public List<Part> parts() {
        return parts;
    }

    /** Whether the word began with <code>{*}</code>. */
    public boolean isExpanded() {
        return expanded;
    }

    /** The word's own stretch of the script, if its value is exactly that. */
    public @Nullable Source verbatim() {
        return verbatim;
    }

    public boolean isConstant() {
        return parts.isEmpty() || (parts.size() == 1 && parts.get(0) instanceof Part.Text);
    }

    /** The value of a constant word. */
    public Value value() {
        if (value == null) {
            value = verbatim != null
                    ? new Literal(verbatim)
                    : Value.of(parts.isEmpty() ? "" : ((Part.Text) parts.get(0)).text());
        }
        return value;
    }

    /** The list elements of a constant word. Where it stands in a script so do they, and so they can compile in line. */
    public List<Word> elements() {
        List<Word> words = new ArrayList<>();
        for (Value element : Parser.locatedList(value())) {
            words.add((verbatim != null && element instanceof Literal literal) ? of(literal.source()) : of(element));
        }
        return words;
    }

    /** Whether the word is the constant {@code text}. */
    public boolean is(String text) {
        // A long word is most likely a body, which is worth not copying.
        boolean tooLong = verbatim != null && verbatim.end() - verbatim.start() > text.length();
        return !tooLong && isConstant() && value().is(text);
    }
}
