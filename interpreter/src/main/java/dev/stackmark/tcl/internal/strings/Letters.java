package dev.stackmark.tcl.internal.strings;

import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ByteCount;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.Value;

/** Changes of case, which in Tcl are one character for one whatever the locale. */
public enum Letters implements Command {
    LOWER,
    UPPER,
    TITLE;

    /** Georgian has no title case, so {@code totitle} does not lower these after the first letter. */
    private static final char FIRST_GEORGIAN_CAPITAL = 0x1C90;

    private static final char LAST_GEORGIAN_CAPITAL = 0x1CBF;

    /** The form in which {@code -nocase} compares {@code text}. */
    public static String fold(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.toLowerCase(characters[i]);
        }
        return new String(characters);
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        char[] characters = args[1].toString().toCharArray();
        int first = 0;
        int last = characters.length - 1;
        if (args.length > 2) {
            first = Math.max(0, Index.resolve(args[2], last));
            last = Math.min(last, args.length == 4 ? Index.resolve(args[3], last) : first);
        }
        for (int i = first; i <= last; i++) {
            characters[i] = convert(characters[i], i == first);
        }
        return Value.of(new String(characters));
    }

    /** C Tcl converts in place, and so leaves a letter alone if its other case takes more bytes. */
    private char convert(char c, boolean initial) {
        if (this == TITLE && !initial && c >= FIRST_GEORGIAN_CAPITAL && c <= LAST_GEORGIAN_CAPITAL) {
            return c;
        }
        char converted = this == UPPER
                ? Character.toUpperCase(c)
                : this == TITLE && initial ? Character.toTitleCase(c) : Character.toLowerCase(c);
        return converted != c && ByteCount.of(converted) > ByteCount.of(c) ? c : converted;
    }
}
