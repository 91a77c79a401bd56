package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Inline;
import org.jspecify.annotations.Nullable;

/** Splits a string into list elements, one at a time. */
public final class ListParser {
    private static final int LONGEST_JUNK_SHOWN = 20;

    private final String text;
    private final boolean dict;
    private int position;
    private int elementStart;
    private int contentStart;

    public ListParser(String text) {
        this(text, false);
    }

    private ListParser(String text, boolean dict) {
        this.text = text;
        this.dict = dict;
    }

    static ListValue parseList(String text) {
        return text.isEmpty() ? ListValue.of(Aggregate.NO_VALUES) : new ListParser(text, false).rest();
    }

    static ListValue parseDict(String text) {
        return new ListParser(text, true).rest();
    }

    private ListValue rest() {
        Value[] elements = new Value[4];
        int size = 0;
        for (String element = next(); element != null; element = next()) {
            if (size == elements.length) {
                elements = Aggregate.copy(elements, size, size * 2);
            }
            elements[size++] = new StringValue(element);
        }
        return ListValue.of(Aggregate.copy(elements, size, size));
    }

    /** Where the element that was last read, or that could not be read, begins. */
    public int elementStart() {
        return elementStart;
    }

    /** The next element, or null at the end. */
    @Inline
    public @Nullable String next() {
        while (position < text.length() && Characters.isSpace(text.charAt(position))) {
            position++;
        }
        if (position == text.length()) {
            return null;
        }
        elementStart = position;
        char lead = text.charAt(position);
        if (lead == '{' || lead == '"') {
            position++;
        }
        contentStart = position;
        return lead == '{' ? braced() : substituted(lead == '"');
    }

    private String braced() {
        for (int depth = 1; position < text.length(); position++) {
            char c = text.charAt(position);
            if (c == '\\') {
                position++;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                String element = text.substring(contentStart, position);
                close("braces");
                return element;
            }
        }
        throw error("unmatched open brace in " + kind(), "BRACE");
    }

    private String substituted(boolean quoted) {
        StringBuilder unescaped = null;
        int plainStart = position;
        while (position < text.length()) {
            char c = text.charAt(position);
            if (quoted ? c == '"' : c <= ' ' && Characters.isSpace(c)) {
                break;
            }
            if (c == '\\') {
                unescaped = unescaped == null ? new StringBuilder() : unescaped;
                unescaped.append(text, plainStart, position);
                position = Backslash.substitute(text, position, text.length(), unescaped);
                plainStart = position;
            } else {
                position++;
            }
        }
        String tail = text.substring(plainStart, position);
        if (quoted) {
            if (position == text.length()) {
                throw error("unmatched open quote in " + kind(), "QUOTE");
            }
            close("quotes");
        }
        return unescaped == null ? tail : unescaped.append(tail).toString();
    }

    private void close(String delimiters) {
        int junkEnd = ++position;
        while (junkEnd < text.length()
                && junkEnd - position < LONGEST_JUNK_SHOWN
                && !Characters.isSpace(text.charAt(junkEnd))) {
            junkEnd++;
        }
        if (junkEnd > position) {
            String junk = text.substring(position, junkEnd);
            throw error(
                    kind() + " element in " + delimiters + " followed by \"" + junk + "\" instead of space", "JUNK");
        }
    }

    private String kind() {
        return dict ? "dict" : "list";
    }

    private TclException error(String message, String cause) {
        return new TclException(message, "TCL", "VALUE", dict ? "DICTIONARY" : "LIST", cause);
    }
}
