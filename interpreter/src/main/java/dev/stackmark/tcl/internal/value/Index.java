package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.Nullable;

/** A position in a list or string: {@code 3}, {@code end}, {@code end-1} or {@code 1+2}. */
public final class Index {
    private final boolean fromEnd;
    private final long offset;

    private Index(boolean fromEnd, long offset) {
        this.fromEnd = fromEnd;
        this.offset = offset;
    }

    /** The position that {@code value} names when {@code end} means {@code last}. It may be out of range. */
    public static int resolve(Value value, int last) {
        if (value instanceof IntValue number && (int) number.value == number.value) {
            return (int) number.value;
        }
        Index index = of(value);
        if (index == null) {
            String text = value.toString();
            throw new TclException(
                    "bad index \"" + text + "\": must be integer?[+-]integer? or end?[+-]integer?"
                            + NumberSyntax.octalHint(text.startsWith("end-") ? text.substring(4) : text),
                    "TCL",
                    "VALUE",
                    "INDEX");
        }
        long position = index.fromEnd ? last + index.offset : index.offset;
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, position));
    }

    public static boolean isIndex(Value value) {
        return of(value) != null;
    }

    private static @Nullable Index of(Value value) {
        if (value.cache instanceof Index known) {
            return known;
        }
        NumberValue number = value.asNumber();
        if (number != null) {
            return fitsInt(number) ? new Index(false, number.toInt()) : null;
        }
        Index index = parse(value.toString());
        if (index != null) {
            value.cache(index);
        }
        return index;
    }

    private static @Nullable Index parse(String text) {
        if (!text.isEmpty() && "end".startsWith(text)) {
            return new Index(true, 0);
        }
        if (text.startsWith("end")) {
            return withOffset(true, 0, text, 3);
        }
        String bare = text.stripLeading();
        int operator = NumberSyntax.scan(bare, 0);
        NumberValue base = operator == 0 ? null : NumberSyntax.convert(bare, 0, operator);
        return base != null && fitsInt(base) ? withOffset(false, base.toInt(), bare, operator) : null;
    }

    private static @Nullable Index withOffset(boolean fromEnd, long base, String text, int operator) {
        if (operator + 1 >= text.length() || Characters.isSpace(text.charAt(operator + 1))) {
            return null;
        }
        int sign = text.charAt(operator) == '+' ? 1 : text.charAt(operator) == '-' ? -1 : 0;
        NumberValue offset = NumberSyntax.parse(text.substring(operator + 1));
        return sign != 0 && offset != null && fitsInt(offset)
                ? new Index(fromEnd, base + (long) sign * offset.toInt())
                : null;
    }

    private static boolean fitsInt(NumberValue number) {
        return number instanceof IntValue small && small.fitsInt();
    }
}
