package dev.stackmark.tcl.internal.lists;

import dev.stackmark.tcl.internal.value.Characters;

/** The order of {@code -dictionary}: runs of digits are numbers, and case and leading zeros only break ties. */
final class DictionaryOrder {
    private DictionaryOrder() {}

    static int compare(String left, String right) {
        int tieBreak = 0;
        int l = 0;
        int r = 0;
        while (l < left.length() && r < right.length()) {
            char a = left.charAt(l);
            char b = right.charAt(r);
            int order = 0;
            if (Characters.isDigit(a) && Characters.isDigit(b)) {
                int leftZeros = leadingZeros(left, l);
                int rightZeros = leadingZeros(right, r);
                tieBreak = tieBreak != 0 ? tieBreak : leftZeros - rightZeros;
                for (l += leftZeros, r += rightZeros; isDigit(left, l) && isDigit(right, r); l++, r++) {
                    order = order != 0 ? order : left.charAt(l) - right.charAt(r);
                }
                order = isDigit(left, l) ? 1 : isDigit(right, r) ? -1 : order;
            } else {
                if (a != b) {
                    order = Character.toLowerCase(a) - Character.toLowerCase(b);
                    tieBreak = tieBreak != 0 ? tieBreak : Character.isUpperCase(a) ? -1 : 1;
                }
                l++;
                r++;
            }
            if (order != 0) {
                return order;
            }
        }
        return l < left.length() ? 1 : r < right.length() ? -1 : tieBreak;
    }

    private static int leadingZeros(String text, int start) {
        int end = start;
        while (text.charAt(end) == '0' && isDigit(text, end + 1)) {
            end++;
        }
        return end - start;
    }

    private static boolean isDigit(String text, int index) {
        return index < text.length() && Characters.isDigit(text.charAt(index));
    }
}
