package dev.stackmark.tcl.internal.regexp;

/** Reads a bracket expression. */
final class Brackets {
    /** POSIX's names for the ASCII characters other than letters, in order; a slash separates synonyms. */
    private static final String NAMES = "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline"
            + " VT/vertical-tab FF/form-feed CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC"
            + " IS4/FS IS3/GS IS2/RS IS1/US space exclamation-mark quotation-mark number-sign dollar-sign percent-sign"
            + " ampersand apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus"
            + " period/full-stop slash/solidus zero one two three four five six seven eight nine colon semicolon"
            + " less-than-sign equals-sign greater-than-sign question-mark commercial-at left-square-bracket"
            + " backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent underscore/low-line"
            + " grave-accent left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL";

    /** Stands for an element that has been added as a whole and cannot be the end of a range. */
    private static final int CLASS = -1;

    private final Source source;
    private final int groups;
    private final boolean ignoreCase;
    private final CharSet set = new CharSet();

    /** Prepares to read from just after the opening bracket, which follows {@code groups} opening parentheses. */
    Brackets(Source source, int groups) {
        this.source = source;
        this.groups = groups;
        this.ignoreCase = source.has(Regex.NO_CASE);
    }

    CharSet read() {
        boolean negated = source.skip("^");
        do {
            readRange();
            if (atRangeDash()) {
                throw Problem.ERANGE.inPattern();
            }
        } while (!source.skip("]"));
        if (negated) {
            set.negate(source.has(Regex.LINE_STOP));
        }
        return set;
    }

    private boolean atRangeDash() {
        return source.peek(0) == '-' && source.peek(1) != ']';
    }

    private void readRange() {
        int first = readElement(false);
        if (first == CLASS) {
            return;
        }
        int last = first;
        if (atRangeDash()) {
            source.position++;
            last = readElement(true);
        }
        if (source.peek(0) == Source.END) {
            throw Problem.EBRACK.inPattern();
        }
        if (last < first) {
            throw Problem.ERANGE.inPattern();
        }
        if (last > first) {
            source.note(Trait.UNPORT);
        }
        set.addRange((char) first, (char) last, ignoreCase);
    }

    private int readElement(boolean endsRange) {
        int c = source.next();
        if (c == Source.END) {
            throw Problem.EBRACK.inPattern();
        }
        if (c == '\\') {
            source.note(Trait.BBS);
            return source.flavour == Source.ADVANCED ? readEscape(endsRange) : c;
        }
        int delimiter = source.peek(0);
        if (c != '[' || ".=:".indexOf(delimiter) < 0) {
            return c;
        }
        if (endsRange && delimiter != '.') {
            throw Problem.ERANGE.inPattern();
        }
        return readNamedElement((char) delimiter);
    }

    private int readEscape(boolean endsRange) {
        source.note(Trait.NONPOSIX);
        if ("dsw".indexOf(source.peek(0)) >= 0) {
            if (endsRange) {
                throw Problem.ERANGE.inPattern();
            }
            source.note(Trait.LOCALE);
            set.addShorthand((char) source.next());
            return CLASS;
        }
        if (source.backReference(groups) > 0) {
            throw Problem.EESCAPE.inPattern();
        }
        return source.characterEscape();
    }

    private int readNamedElement(char delimiter) {
        int end = source.text.indexOf(delimiter + "]", source.position + 1);
        if (end < 0 || end + 2 == source.text.length()) {
            throw Problem.EBRACK.inPattern();
        }
        String name = source.text.substring(source.position + 1, end);
        source.position = end + 2;
        if (delimiter != '.' || name.length() > 1) {
            source.note(Trait.LOCALE);
        }
        if (delimiter == ':') {
            set.addClass(name, ignoreCase);
            return CLASS;
        }
        char c = name.length() == 1 ? name.charAt(0) : named(name);
        if (delimiter == '.') {
            return c;
        }
        set.addRange(c, c, ignoreCase);
        return CLASS;
    }

    private static char named(String name) {
        char c = 0;
        for (String synonyms : NAMES.split(" ", -1)) {
            while (Character.isLetter(c)) {
                c++;
            }
            for (String synonym : synonyms.split("/", -1)) {
                if (synonym.equals(name)) {
                    return c;
                }
            }
            c++;
        }
        throw Problem.ECOLLATE.inPattern();
    }
}
