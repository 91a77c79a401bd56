package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.ListWriter;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** Tcl's "wrong # args" error, and the argument counts that a usage string implies. */
public final class Usage {
    private Usage() {}

    /** The error that shows the first {@code count} words, as the script wrote them, and then {@code arguments}. */
    public static TclException error(Value[] args, int count, String arguments) {
        return new TclException(
                "wrong # args: should be \"" + describe(args, count, arguments) + "\"", "TCL", "WRONGARGS");
    }

    /** The part of {@link #error} between the quotes. */
    public static String describe(Value[] args, int count, String arguments) {

        StringBuilder out = new StringBuilder();
        for (Value word : RewrittenName.original(ListValue.slice(args, 0, count))) {
            out.append(out.length() == 0 ? "" : " ").append(ListWriter.quote(word.toString()));
        }
        return arguments.isEmpty() ? out.toString() : out + " " + arguments;
    }

    /** Throws {@link #error} unless between {@code fewest} and {@code most} words follow the first {@code count}. */
    public static void check(Value[] args, int count, int fewest, int most, String arguments) {
        if (args.length - count < fewest || args.length - count > most) {
            throw error(args, count, arguments);
        }
    }

    static int most(String usage) {
        int words = usage.isEmpty() ? 0 : 1;
        for (int space = usage.indexOf(' '); space >= 0; space = usage.indexOf(' ', space + 1)) {
            words++;
        }
        return words;
    }

    /** Counts the words outside question marks, which open a group at a word's start and close one elsewhere. */
    static int fewest(String usage) {
        int required = 0;
        int open = 0;
        for (int i = 0; i < usage.length(); i++) {
            char c = usage.charAt(i);
            boolean wordStart = i == 0 || usage.charAt(i - 1) == ' ';
            if (c == '?') {
                open += wordStart ? 1 : -1;
            } else if (wordStart && open == 0 && c != '.') {
                required++;
            }
        }
        return required;
    }
}
