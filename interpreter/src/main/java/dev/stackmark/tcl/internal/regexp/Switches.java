package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.Value;

/** The switches of one {@code regexp} or {@code regsub} command. */
final class Switches {
    int options;
    boolean all;
    boolean about;
    boolean indices;
    boolean inline;
    /** The index of the word after the switches. */
    int end = 1;

    private Value start = Value.of(0);

    Switches(Value[] args, Choices choices) {
        while (end < args.length && args[end].toString().startsWith("-")) {
            Value word = args[end++];
            // Tcl's compiled regexp takes any prefix of -nocase, so scripts have come to use them.
            String name =
                    word.length() > 1 && "-nocase".startsWith(word.toString()) ? "-nocase" : choices.matchExactly(word);
            switch (name) {
                case "-all" -> all = true;
                case "-about" -> about = true;
                case "-indices" -> indices = true;
                case "-inline" -> inline = true;
                case "-expanded" -> options |= Regex.EXPANDED;
                case "-line" -> options |= Regex.LINE;
                case "-linestop" -> options |= Regex.LINE_STOP;
                case "-lineanchor" -> options |= Regex.LINE_ANCHOR;
                case "-nocase" -> options |= Regex.NO_CASE;
                case "-start" -> readStart(args);
                default -> {
                    return;
                }
            }
        }
    }

    private void readStart(Value[] args) {
        if (end < args.length) {
            start = args[end++];
            offsetIn(0);
        }
    }

    /** Where in a text of that length matching begins, which may be past its end. */
    int offsetIn(int length) {
        return Math.max(0, Index.resolve(start, length));
    }
}
