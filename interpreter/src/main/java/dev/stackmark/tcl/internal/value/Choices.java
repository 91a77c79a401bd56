package dev.stackmark.tcl.internal.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fixed set of words, such as a command's options, of which a script may give any unique prefix. */
public final class Choices {
    private static final int UNKNOWN = -1;
    private static final int AMBIGUOUS = -2;

    /** What a word was found to mean, which it remembers. */
    private record Match(Choices choices, int index) {}

    private final String kind;
    private final String[] names;

    /** {@code kind} names the set in errors, as in {@code bad option "-x": must be -a or -b}. */
    public Choices(String kind, String... names) {
        this.kind = kind;
        this.names = names;
    }

    /** The full name that {@code word} stands for. */
    public String match(Value word) {
        return names[indexOf(word)];
    }

    public int indexOf(Value word) {
        if (word.cache instanceof Match known && known.choices == this) {
            return known.index;
        }
        int index = search(word.toString());
        if (index < 0) {
            throw error(index == AMBIGUOUS ? "ambiguous " : "bad ", word);
        }
        word.cache(new Match(this, index));
        return index;
    }

    /** Like {@link #match}, with no abbreviations. */
    public String matchExactly(Value word) {
        int index = word.cache instanceof Match known && known.choices == this ? known.index : search(word.toString());
        if (index < 0 || !word.is(names[index])) {
            throw error("bad ", word);
        }
        return match(word);
    }

    /** Like {@link #match}, with null in place of an error. */
    public @Nullable String find(Value word) {
        int index = search(word.toString());
        return index < 0 ? null : names[index];
    }

    private int search(String word) {
        int found = UNKNOWN;
        for (int i = 0; i < names.length; i++) {
            if (names[i].startsWith(word)) {
                if (names[i].length() == word.length()) {
                    return i;
                }
                found = found == UNKNOWN ? i : AMBIGUOUS;
            }
        }
        return word.isEmpty() && found >= 0 ? UNKNOWN : found;
    }

    private TclException error(String fault, Value word) {
        String expected = names.length == 0 ? "no valid options" : "must be " + enumerate(Arrays.asList(names), false);
        return new TclException(
                fault + kind + " \"" + word + "\": " + expected, "TCL", "LOOKUP", "INDEX", kind, word.toString());
    }

    /** {@code a, b, or c}. Tcl's messages differ on whether two words get a comma. */
    public static String enumerate(List<String> words, boolean commaBetweenTwo) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            if (i > 0) {
                out.append(i < words.size() - 1 ? ", " : i > 1 || commaBetweenTwo ? ", or " : " or ");
            }
            out.append(words.get(i));
        }
        return out.toString();
    }
}
