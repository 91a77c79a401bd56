package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Flags;
import org.jspecify.annotations.Nullable;

/** Writes the canonical string form of lists and dictionaries. */
public final class ListWriter {
    private enum Quoting {
        NONE,
        BRACES,
        BACKSLASHES,
        BACKSLASHES_BUT_NOT_ON_BRACES
    }

    /** An aggregate whose writing waits for that of one of its elements. */
    private record Pending(
            Aggregate aggregate,
            int next,
            int closingBraces,
            @Nullable Pending outer) {}

    private ListWriter() {}

    /** {@code element} as a list of that one element would spell it. */
    public static String quote(String element) {
        StringBuilder out = new StringBuilder();
        appendElement(out, element, true);
        return out.toString();
    }

    /**
     * With {@code TCL_FLAT_NESTING}, nested lists are streamed into the one buffer. Their own strings are never made, so
     * neither stack nor memory grows faster than the result.
     */
    static String write(Aggregate root) {
        StringBuilder out = new StringBuilder();
        Pending pending = new Pending(root, 0, 0, null);
        nextAggregate:
        while (pending != null) {
            Aggregate aggregate = pending.aggregate;
            boolean first = pending.next == 0;
            for (int at = pending.next; at < aggregate.used; at++) {
                Value element = aggregate.slot(at);
                if (element == null) {
                    at++; // The rest of a removed entry.
                    continue;
                }
                if (!first) {
                    out.append(' ');
                }
                int wrappers = 0;
                while (Flags.TCL_FLAT_NESTING
                        && element instanceof ListValue list
                        && list.string == null
                        && list.used == 1) {
                    element = list.get(0);
                    wrappers++;
                }
                if (Flags.TCL_FLAT_NESTING && element instanceof Aggregate nested && nested.string == null) {
                    repeat(out, '{', wrappers + 1);
                    Pending rest = new Pending(aggregate, at + 1, pending.closingBraces, pending.outer);
                    pending = new Pending(nested, 0, wrappers + 1, rest);
                    continue nextAggregate;
                }
                String text = element.toString();
                int braces = wrappers > 0 && quoting(text, true) != Quoting.NONE ? wrappers : 0;
                repeat(out, '{', braces);
                appendElement(out, text, first || wrappers > 0);
                repeat(out, '}', braces);
                first = false;
            }
            repeat(out, '}', pending.closingBraces);
            pending = pending.outer;
        }
        return out.toString();
    }

    private static void repeat(StringBuilder out, char c, int count) {
        for (int i = 0; i < count; i++) {
            out.append(c);
        }
    }

    private static void appendElement(StringBuilder out, String element, boolean first) {
        Quoting quoting = quoting(element, first);
        if (quoting == Quoting.NONE) {
            out.append(element);
        } else if (quoting == Quoting.BRACES) {
            out.append('{').append(element).append('}');
        } else {
            String special = quoting == Quoting.BACKSLASHES ? "[]$; \\\"{}" : "[]$; \\\"";
            for (int i = 0; i < element.length(); i++) {
                char c = element.charAt(i);
                if (c >= '\t' && c <= '\r') {
                    out.append('\\').append("tnvfr".charAt(c - '\t'));
                } else if (special.indexOf(c) >= 0 || (c == '#' && i == 0 && first)) {
                    out.append('\\').append(c);
                } else {
                    out.append(c);
                }
            }
        }
    }

    private static Quoting quoting(String element, boolean first) {
        int length = element.length();
        if (length == 0) {
            return Quoting.BRACES;
        }
        char lead = element.charAt(0);
        boolean wantsBraces = lead == '{' || lead == '"' || (first && lead == '#');
        boolean wantsBackslashes = false;
        int depth = 0;
        for (int i = 0; i < length && depth >= 0; i++) {
            switch (element.charAt(i)) {
                case '{' -> depth++;
                case '}' -> depth--;
                case ']', '"' -> wantsBackslashes = true;
                case '[', '$', ';', ' ', '\t', '\n', '\013', '\f', '\r' -> wantsBraces = true;
                case '\\' -> {
                    if (++i == length || element.charAt(i) == '\n') {
                        return Quoting.BACKSLASHES;
                    }
                    wantsBraces = true;
                }
                default -> {}
            }
        }
        if (depth != 0) {
            return Quoting.BACKSLASHES;
        }
        return wantsBraces ? Quoting.BRACES : wantsBackslashes ? Quoting.BACKSLASHES_BUT_NOT_ON_BRACES : Quoting.NONE;
    }
}
