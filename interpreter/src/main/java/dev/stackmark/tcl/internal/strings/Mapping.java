package dev.stackmark.tcl.internal.strings;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The keys and replacements of {@code string map}. It is kept in their list. */
final class Mapping {
    private final ListValue pairs;
    private final boolean ignoreCase;
    private final String[] keys;

    /** One bit for each key's first character, modulo 64, rules out most positions at once. */
    private long initials;

    /** The first character of all keys, or -1 if they differ. */
    private int commonInitial = -1;

    private Mapping(ListValue pairs, boolean ignoreCase) {
        if (pairs.size() % 2 != 0) {
            throw new TclException("char map list unbalanced", "TCL", "OPERATION", "MAP", "UNBALANCED");
        }
        this.pairs = pairs;
        this.ignoreCase = ignoreCase;
        this.keys = new String[pairs.size() / 2];
        for (int i = 0; i < keys.length; i++) {
            String key = pairs.get(2 * i).toString();
            keys[i] = ignoreCase ? Letters.fold(key) : key;
            if (!key.isEmpty()) {
                char initial = keys[i].charAt(0);
                commonInitial = initials == 0 || commonInitial == initial ? initial : -1;
                initials |= 1L << initial;
            }
        }
    }

    static Mapping of(Value map, boolean ignoreCase) {
        ListValue pairs = map.toList();
        if (pairs.cache() instanceof Mapping known && known.ignoreCase == ignoreCase) {
            return known;
        }
        Mapping mapping = new Mapping(pairs, ignoreCase);
        pairs.cache(mapping);
        return mapping;
    }

    Value apply(Value subject) {
        String text = subject.toString();
        String searched = ignoreCase ? Letters.fold(text) : text;
        StringBuilder out = null;
        int copied = 0;
        for (int at = candidate(searched, 0); at >= 0; ) {
            int key = keyAt(searched, at);
            if (key >= 0) {
                out = out == null ? new StringBuilder(text.length() + 32) : out;
                out.append(text, copied, at).append(pairs.get(2 * key + 1).toString());
                copied = at + keys[key].length();
            }
            at = candidate(searched, Math.max(copied, at + 1));
        }
        return out == null
                ? subject
                : Value.of(out.append(text, copied, text.length()).toString());
    }

    /** The first position from {@code from} on where a key may begin, or -1. */
    private int candidate(String text, int from) {
        if (commonInitial >= 0) {
            return text.indexOf(commonInitial, from);
        }
        for (int at = from; at < text.length(); at++) {
            if ((initials & (1L << text.charAt(at))) != 0) {
                return at;
            }
        }
        return -1;
    }

    private int keyAt(String text, int at) {
        char initial = text.charAt(at);
        for (int i = 0; i < keys.length; i++) {
            String key = keys[i];
            if (!key.isEmpty() && key.charAt(0) == initial && (key.length() == 1 || text.startsWith(key, at))) {
                return i;
            }
        }
        return -1;
    }
}
