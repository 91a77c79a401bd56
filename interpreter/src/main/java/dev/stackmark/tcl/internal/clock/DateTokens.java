package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.TclException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The tokens of a free-form date. Each kind is one character, so that a phrase is a string of them: {@code n} number,
 * {@code i} number of six digits or more, {@code p} am or pm, {@code m} month, {@code w} weekday, {@code u} unit,
 * {@code z} zone, {@code T} the letter T, {@code s} dst, {@code x} next, {@code a} ago, {@code e} epoch, {@code +} a
 * plus sign, and {@code ?} a word that means nothing. Punctuation stands for itself.
 */
final class DateTokens {
    // A unit's value is a count of months, days or seconds, times three, plus one of these.
    static final int MONTHS = 0;
    static final int DAYS = 1;
    static final int SECONDS = 2;

    /** {@code start} is where the token before ended, which is where Tcl's messages say that this one begins. */
    record Token(long value, int length, int start, int end) {}

    private final String text;
    private final Zone local;
    private final StringBuilder kinds = new StringBuilder();
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    DateTokens(String text, Zone local) {
        this.local = local;
        this.text = text;
        int start = 0;
        for (skipLayout(); position < text.length(); skipLayout()) {
            int first = position;
            long value = read();
            tokens.add(new Token(value, position - first, start, position - 1));
            start = position;
        }
        tokens.add(new Token(0, 0, position, position));
    }

    String kinds() {
        return kinds.toString();
    }

    Token get(int index) {
        return tokens.get(index);
    }

    TclException error(String reason) {
        return new TclException("unable to convert date-time string \"" + text + "\": " + reason);
    }

    /** Skips white space and comments, which are in parentheses. */
    private void skipLayout() {
        for (int depth = 0; position < text.length(); position++) {
            char c = text.charAt(position);
            if (depth == 0 && c != '(' && !Characters.isSpace(c)) {
                return;
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
    }

    private long read() {
        int first = position;
        char c = text.charAt(position);
        if (Characters.isDigit(c)) {
            long number = 0;
            for (; position < text.length() && Characters.isDigit(text.charAt(position)); position++) {
                number = Math.addExact(Math.multiplyExact(number, 10), text.charAt(position) - '0');
            }
            return token(position - first >= 6 ? 'i' : 'n', number);
        }
        if (!Characters.isLetter(c)) {
            position++;
            return token(c, 0);
        }
        while (position < text.length()
                && (Characters.isLetter(text.charAt(position)) || text.charAt(position) == '.')) {
            position++;
        }
        return word(text.substring(first, position).toLowerCase(Locale.ROOT).replace(".", ""));
    }

    private long word(String word) {
        return switch (word) {
            case "am", "pm" -> token('p', word.equals("am") ? 0 : 12);
            case "year", "years" -> unit(12, MONTHS);
            case "month", "months" -> unit(1, MONTHS);
            case "fortnight", "fortnights" -> unit(14, DAYS);
            case "week", "weeks" -> unit(7, DAYS);
            case "day", "days", "tomorrow" -> unit(1, DAYS);
            case "yesterday" -> unit(-1, DAYS);
            case "hour", "hours" -> unit(3600, SECONDS);
            case "minute", "minutes", "min", "mins" -> unit(60, SECONDS);
            case "second", "seconds", "sec", "secs" -> unit(1, SECONDS);
            case "today", "now" -> unit(0, SECONDS);
            case "last" -> token('n', -1);
            case "next" -> token('x', 1);
            case "ago" -> token('a', 0);
            case "epoch" -> token('e', 0);
            case "dst" -> token('s', 0);
            default -> name(word);
        };
    }

    private long name(String word) {
        int month = indexOfName("MONTHS_FULL", word);
        if (month >= 0) {
            return token('m', month + 1L);
        }
        int weekday = indexOfName("DAYS_OF_WEEK_FULL", word);
        if (weekday >= 0) {
            return token('w', weekday);
        }
        Zone zone = local.abbreviated(word);
        return zone == null ? token('?', 0) : token(word.equals("t") ? 'T' : 'z', zone.offsetAt(0));
    }

    private static int indexOfName(String key, String word) {
        String[] names = Catalog.ROOT.list(key);
        for (int i = 0; i < names.length && word.length() >= 3; i++) {
            if (names[i].regionMatches(true, 0, word, 0, word.length())) {
                return i;
            }
        }
        return -1;
    }

    private long unit(int count, int base) {
        return token('u', 3L * count + base);
    }

    private long token(char kind, long value) {
        kinds.append(kind);
        return value;
    }
}
