package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Flags;

/** Searches and comparisons that look at no more of a {@link Value#isBuffered buffered} string than they must. */
public final class Texts {
    private Texts() {}

    /** Negative, zero or positive, in the order of strings. */
    public static int compare(Value left, Value right) {
        return !Flags.TCL_NO_SHORTCUTS && (left.isBuffered() || right.isBuffered())
                ? CharSequence.compare(left, right)
                : left.toString().compareTo(right.toString());
    }

    /** Like {@link String#indexOf(String, int)}. */
    public static int indexOf(Value text, String needle, int from) {
        if (!Flags.TCL_NO_SHORTCUTS && text.isBuffered()) {
            for (long width = Value.WINDOW; width < text.length() / 4 && from <= text.length(); width *= 4) {
                int end = (int) Math.min(text.length(), from + width);
                int found = text.subSequence(from, end).indexOf(needle);
                if (found >= 0 || end == text.length()) {
                    return found < 0 ? -1 : from + found;
                }
            }
        }
        return text.toString().indexOf(needle, from);
    }

    /** Where the last occurrence that lies before {@code end} begins, or -1. */
    public static int lastIndexOf(Value text, String needle, int end) {
        if (!Flags.TCL_NO_SHORTCUTS && text.isBuffered()) {
            for (long width = Value.WINDOW; width < text.length() / 4; width *= 4) {
                int start = (int) Math.max(0, end - width);
                int found = text.subSequence(start, end).lastIndexOf(needle);
                if (found >= 0 || start == 0) {
                    return found < 0 ? -1 : start + found;
                }
            }
        }
        return text.toString().lastIndexOf(needle, end - needle.length());
    }

    /** Like {@link Glob#matches(String, String, boolean)}. */
    public static boolean matches(String pattern, Value text, boolean ignoreCase) {
        if (!Flags.TCL_NO_SHORTCUTS && text.isBuffered() && pattern.length() < Value.WINDOW) {
            String beginning = text.subSequence(0, Value.WINDOW);
            // What comes before the first star may rule the text out, and a last star takes whatever follows.
            int star = pattern.indexOf('*');
            boolean plain = pattern.indexOf('\\') < 0 && pattern.indexOf('[') < 0;
            if (star < 0 || (plain && !Glob.matches(pattern.substring(0, star + 1), beginning, ignoreCase))) {
                return false;
            }
            if (pattern.endsWith("*")
                    && !pattern.endsWith("\\*")
                    && pattern.lastIndexOf('[') <= pattern.lastIndexOf(']')
                    && Glob.matches(pattern, beginning, ignoreCase)) {
                return true;
            }
        }
        return Glob.matches(pattern, text.toString(), ignoreCase);
    }
}
