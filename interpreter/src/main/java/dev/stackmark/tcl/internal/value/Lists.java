package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Flags;

/** List operations that both commands and compiled code need. */
public final class Lists {
    private Lists() {}

    /** What {@code concat} makes of {@code values[from..]}. */
    public static Value concat(Value[] values, int from) {
        if (joinAsLists(values, from)) {
            ListValue joined = ListValue.of();
            for (int i = from; i < values.length; i++) {
                if (!values[i].isEmpty()) {
                    ListValue list = values[i].toList();
                    joined = joined.size() == 0 ? list : joined.plus(list.toArray(), 0);
                }
            }
            return joined;
        }
        StringBuilder out = new StringBuilder();
        for (int i = from; i < values.length; i++) {
            String text = values[i].toString();
            int start = 0;
            int end = text.length();
            while (start < end && Characters.isSpace(text.charAt(start))) {
                start++;
            }
            while (end > start && Characters.isSpace(text.charAt(end - 1))) {
                end--;
            }
            if (end > start) {
                boolean escapedSpace = end < text.length() && text.charAt(end - 1) == '\\';
                out.append(out.length() == 0 ? "" : " ").append(text, start, escapedSpace ? end + 1 : end);
            }
        }
        return Value.of(out.toString());
    }

    /**
     * Whether joining the elements gives the same string as joining the strings. A leading {@code #} is quoted in a list's
     * first element only.
     */
    private static boolean joinAsLists(Value[] values, int from) {
        for (int i = from; i < values.length; i++) {
            boolean pure = values[i] instanceof ListValue list
                    ? i == from || list.size() == 0 || !startsWithHash(list.get(0))
                    : values[i].isEmpty() || (!Flags.TCL_NO_SHORTCUTS && isPlainWords(values[i]));
            if (!pure) {
                return false;
            }
        }
        return true;
    }

    /** Whether a value is a few words that need no quoting, and so is the same as a list and as a script. */
    public static boolean isPlainWords(Value value) {
        if (value instanceof Aggregate || value.length() > Value.WINDOW) {
            return false;
        }
        String text = value.toString();
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean special =
                    c == ' ' ? previous == ' ' : c <= '$' || c == ';' || c == '{' || c == '}' || (c >= '[' && c <= ']');
            if (special) {
                return false;
            }
            previous = c;
        }
        return previous != ' ';
    }

    private static boolean startsWithHash(Value value) {
        return !(value instanceof Aggregate) && !value.isEmpty() && value.charAt(0) == '#';
    }

    /** The indices that one argument of {@code lindex} or {@code lset} stands for: itself, or its elements. */
    public static Value[] path(Value indices) {
        if (!(indices instanceof ListValue) && Index.isIndex(indices)) {
            return new Value[] {indices};
        }
        try {
            return indices.toList().toArray();
        } catch (TclException notAList) {
            return new Value[] {indices};
        }
    }

    /** What {@code lindex} finds at {@code path[from..]}. */
    public static Value index(Value list, Value[] path, int from) {
        Value found = list;
        for (int i = from; i < path.length; i++) {
            ListValue elements = found.toList();
            int index = Index.resolve(path[i], elements.size() - 1);
            found = index >= 0 && index < elements.size() ? elements.get(index) : Value.empty();
        }
        return found;
    }

    /** What {@code lset} makes of a list. */
    public static Value set(Value list, Value[] path, Value element) {
        ListValue[] levels = new ListValue[path.length];
        int[] indices = new int[path.length];
        Value inner = list;
        for (int i = 0; i < path.length; i++) {
            levels[i] = inner.toList();
            int size = levels[i].size();
            indices[i] = Index.resolve(path[i], size - 1);
            if (indices[i] < 0 || indices[i] > size) {
                throw new TclException("list index out of range", "TCL", "OPERATION", "LSET", "BADINDEX");
            }
            inner = indices[i] < size ? levels[i].get(indices[i]) : Value.empty();
        }
        Value changed = element;
        for (int i = path.length - 1; i >= 0; i--) {
            changed = indices[i] < levels[i].size() ? levels[i].with(indices[i], changed) : levels[i].plus(changed);
        }
        return changed;
    }
}
