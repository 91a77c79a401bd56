package dev.stackmark.tcl.internal.value;

/** Tcl's classes of characters, most of which are sets of Unicode categories with one bit for each. */
public final class Unicode {
    public static final int UPPER = 1 << Character.UPPERCASE_LETTER;
    public static final int LOWER = 1 << Character.LOWERCASE_LETTER;
    public static final int ALPHA = UPPER
            | LOWER
            | 1 << Character.TITLECASE_LETTER
            | 1 << Character.MODIFIER_LETTER
            | 1 << Character.OTHER_LETTER;
    public static final int DIGIT = 1 << Character.DECIMAL_DIGIT_NUMBER;
    public static final int ALNUM = ALPHA | DIGIT;
    public static final int WORD = ALNUM | 1 << Character.CONNECTOR_PUNCTUATION;
    public static final int PUNCT = 1 << Character.CONNECTOR_PUNCTUATION
            | 1 << Character.DASH_PUNCTUATION
            | 1 << Character.START_PUNCTUATION
            | 1 << Character.END_PUNCTUATION
            | 1 << Character.INITIAL_QUOTE_PUNCTUATION
            | 1 << Character.FINAL_QUOTE_PUNCTUATION
            | 1 << Character.OTHER_PUNCTUATION;
    public static final int SEPARATOR =
            1 << Character.SPACE_SEPARATOR | 1 << Character.LINE_SEPARATOR | 1 << Character.PARAGRAPH_SEPARATOR;
    public static final int CONTROL = 1 << Character.CONTROL | 1 << Character.FORMAT | 1 << Character.PRIVATE_USE;
    public static final int GRAPH = ~(SEPARATOR | CONTROL | 1 << Character.SURROGATE | 1 << Character.UNASSIGNED);
    public static final int PRINT = GRAPH | SEPARATOR;

    /** Beyond ASCII, what is white space to Tcl though no separator to Unicode. */
    public static final String OTHER_SPACES = "\u0085\u180e\u200b\u2060\ufeff";

    private Unicode() {}

    public static boolean is(int categories, char c) {
        return ((categories >> Character.getType(c)) & 1) != 0;
    }

    public static boolean isSpace(char c) {
        return c < 128 ? Characters.isSpace(c) : is(SEPARATOR, c) || OTHER_SPACES.indexOf(c) >= 0;
    }
}
