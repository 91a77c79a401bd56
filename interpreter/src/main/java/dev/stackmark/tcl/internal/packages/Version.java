package dev.stackmark.tcl.internal.packages;

import dev.stackmark.tcl.internal.value.TclException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A version number, such as {@code 2.5.5} or {@code 8.7a1}. */
final class Version implements Comparable<Version> {
    private static final BigInteger ALPHA = BigInteger.valueOf(-2);
    private static final BigInteger BETA = BigInteger.valueOf(-1);
    private static final int LONG_DIGITS = 18;

    private final String text;
    private final List<BigInteger> parts;

    private Version(String text, List<BigInteger> parts) {
        this.text = text;
        this.parts = parts;
    }

    static Version parse(String text) {
        List<BigInteger> parts = new ArrayList<>();
        boolean stable = true;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : '.';
            if (c >= '0' && c <= '9') {
                continue;
            }
            boolean letter = c == 'a' || c == 'b';
            if (i == start || (letter ? !stable : c != '.')) {
                throw new TclException("expected version number but got \"" + text + "\"", "TCL", "VALUE", "VERSION");
            }
            parts.add(
                    i - start <= LONG_DIGITS
                            ? BigInteger.valueOf(Long.parseLong(text, start, i, 10))
                            : new BigInteger(text.substring(start, i)));
            if (letter) {
                parts.add(c == 'a' ? ALPHA : BETA);
                stable = false;
            }
            start = i + 1;
        }
        return new Version(text, parts);
    }

    boolean isStable() {
        return !parts.contains(ALPHA) && !parts.contains(BETA);
    }

    boolean hasMajorOf(Version other) {
        return part(0).equals(other.part(0));
    }

    boolean isSameAs(Version other) {
        return compareTo(other) == 0;
    }

    /** The first alpha release of this version, which is where a range that names it begins or ends. */
    Version earliest() {
        List<BigInteger> padded = new ArrayList<>(parts);
        padded.add(ALPHA);
        return new Version(text, padded);
    }

    private BigInteger part(int index) {
        return index < parts.size() ? parts.get(index) : BigInteger.ZERO;
    }

    @Override
    public int compareTo(Version other) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.max(parts.size(), other.parts.size()); i++) {
            order = part(i).compareTo(other.part(i));
        }
        return order;
    }

    @Override
    public String toString() {
        return text;
    }
}
