package dev.stackmark.tcl.internal.value;

/** Backslash substitution, which scripts, lists and {@code subst} share. */
public final class Backslash {
    private Backslash() {}

    /** Appends what the sequence at {@code start} stands for, and returns where the sequence ends. */
    public static int substitute(String text, int start, int limit, StringBuilder out) {
        int next = start + 2;
        if (next > limit) {
            out.append('\\');
            return limit;
        }
        char c = text.charAt(start + 1);
        switch (c) {
            case 'x', 'u', 'U' -> {
                int digits = c == 'x' ? 2 : c == 'u' ? 4 : 8;
                if (next < limit && Characters.digit(text.charAt(next), 16) >= 0) {
                    return code(text, next, Math.min(limit, next + digits), 16, out);
                }
                out.append(c);
            }
            case '0', '1', '2', '3', '4', '5', '6', '7' -> {
                return code(text, start + 1, Math.min(limit, start + (c <= '3' ? 4 : 3)), 8, out);
            }
            case '\n' -> {
                while (next < limit && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
                    next++;
                }
                out.append(' ');
            }
            default -> {
                int control = "abtnvfr".indexOf(c);
                out.append(control < 0 ? c : (char) (7 + control));
            }
        }
        return next;
    }

    private static int code(String text, int start, int limit, int radix, StringBuilder out) {
        int code = 0;
        int index = start;
        for (; index < limit; index++) {
            int digit = Characters.digit(text.charAt(index), radix);
            if (digit < 0 || code * radix + digit > Character.MAX_CODE_POINT) {
                break;
            }
            code = code * radix + digit;
        }
        // Tcl 8.6 has no escape for characters beyond the basic plane.
        out.append(code > Character.MAX_VALUE ? '\uFFFD' : (char) code);
        return index;
    }
}
