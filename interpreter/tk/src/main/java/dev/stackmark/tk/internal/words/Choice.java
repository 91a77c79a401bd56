package dev.stackmark.tk.internal.words;

import dev.stackmark.tcl.TclError;
import java.util.Collection;
import java.util.List;

/** A set of keywords, each of which may be cut short as long as it stays unique. */
public final class Choice {
    private final String noun;
    private final List<String> names;

    /** The names are separated by spaces. */
    public Choice(String noun, String names) {
        this.noun = noun;
        this.names = List.of(names.split(" ", -1));
    }

    /** The keyword in full. */
    public String match(String word) {
        List<String> begun = startingWith(word, names);
        if (begun.size() == 1) {
            return begun.get(0);
        }
        String last = (names.size() > 2 ? ", or " : " or ") + names.get(names.size() - 1);
        throw new TclError(
                (begun.isEmpty() ? "bad " : "ambiguous ") + noun + " \"" + word + "\": must be "
                        + String.join(", ", names.subList(0, names.size() - 1)) + last,
                errorCode(word));
    }

    private String[] errorCode(String word) {
        return noun.endsWith(" value")
                ? new String[] {"TK", "LOOKUP", noun.substring(0, noun.indexOf(' ')), word}
                : new String[] {"TCL", "LOOKUP", "INDEX", noun, word};
    }

    /** The name that the word is, or else all that it begins. */
    public static List<String> startingWith(String word, Collection<String> names) {
        return names.contains(word)
                ? List.of(word)
                : names.stream().filter(name -> name.startsWith(word)).toList();
    }

    /** Whether a word is the keyword, or its start. */
    public static boolean abbreviates(String word, String keyword) {
        return !word.isEmpty() && keyword.startsWith(word);
    }
}
