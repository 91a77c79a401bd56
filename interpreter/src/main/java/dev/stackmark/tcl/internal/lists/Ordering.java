package dev.stackmark.tcl.internal.lists;

import dev.stackmark.tcl.internal.strings.Letters;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The options that {@code lsort} and {@code lsearch} share: which part of an element counts, and how it compares. */
final class Ordering {
    private enum Type {
        ASCII,
        DICTIONARY,
        INTEGER,
        REAL
    }

    private static final int CHARACTERS_IN_RANK = Long.SIZE / Character.SIZE;

    boolean ignoreCase;
    boolean decreasing;

    /** The indices of {@code -index}. */
    Value[] path = {};

    private Type type = Type.ASCII;

    /** Takes one of the shared options that have no value. */
    void set(String option) {
        switch (option) {
            case "-nocase" -> ignoreCase = true;
            case "-increasing" -> decreasing = false;
            case "-decreasing" -> decreasing = true;
            case "-dictionary" -> type = Type.DICTIONARY;
            case "-integer" -> type = Type.INTEGER;
            case "-real" -> type = Type.REAL;
            default -> type = Type.ASCII;
        }
    }

    void setPath(Value indices) {
        path = indices.toList().toArray();
        for (int i = 0; i < path.length; i++) {
            try {
                int inLongestList = Index.resolve(path[i], ListValue.MAX_SIZE);
                if (inLongestList < 0 || (inLongestList > ListValue.MAX_SIZE && path[i].charAt(0) == 'e')) {
                    throw new TclException(
                            "index \"" + path[i] + "\" cannot select an element from any list",
                            "TCL",
                            "VALUE",
                            "INDEXOUTOFRANGE");
                }
            } catch (TclException error) {
                throw error.addContext("-index option item number " + i);
            }
        }
    }

    /** The value of the option at {@code args[at - 1]}, which must come before {@code args[end]}. */
    static Value optionValue(Value[] args, int at, int end, String option, String meaning) {
        if (at >= end) {
            throw new TclException(
                    "\"" + option + "\" option must be followed by " + meaning, "TCL", "ARGUMENT", "MISSING");
        }
        return args[at];
    }

    /** Whether elements are equal just when their strings are. */
    boolean isVerbatim() {
        return type == Type.ASCII && !ignoreCase;
    }

    /** The part of {@code element} that {@code -index} selects. */
    Value select(Value element) {
        Value part = element;
        for (Value index : path) {
            ListValue list = part.toList();
            int at = Index.resolve(index, list.size() - 1);
            if (at < 0 || at >= list.size()) {
                throw new TclException(
                        "element " + at + " missing from sublist \"" + part + "\"",
                        "TCL",
                        "OPERATION",
                        "LSORT",
                        "INDEXFAILED");
            }
            part = list.get(at);
        }
        return part;
    }

    SortKey keyOf(Value value, int position) {
        return switch (type) {
            case INTEGER -> new SortKey(value.toLong(), "", position);
            case REAL -> new SortKey(rankOf(value.toDouble()), "", position);
            case DICTIONARY -> new SortKey(0, value.toString(), position);
            case ASCII -> {
                String text = ignoreCase ? Letters.fold(value.toString()) : value.toString();
                yield new SortKey(rankOf(text), text, position);
            }
        };
    }

    private static long rankOf(double real) {
        long bits = Double.doubleToRawLongBits(real);
        return bits < 0 ? Long.MIN_VALUE - bits : bits;
    }

    private static long rankOf(String text) {
        long rank = 0;
        for (int i = 0; i < CHARACTERS_IN_RANK; i++) {
            rank = (rank << Character.SIZE) | (i < text.length() ? text.charAt(i) : 0);
        }
        return rank + Long.MIN_VALUE;
    }

    /** Negative if {@code a} comes first, zero if the two are equal. */
    int compare(SortKey a, SortKey b) {
        int order = Long.compare(a.rank(), b.rank());
        if (order == 0) {
            order = type == Type.DICTIONARY
                    ? DictionaryOrder.compare(a.text(), b.text())
                    : a.text().compareTo(b.text());
        }
        return decreasing ? -order : order;
    }
}
