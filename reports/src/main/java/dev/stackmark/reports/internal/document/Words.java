package dev.stackmark.reports.internal.document;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Figures as they are written in a sentence, the same in every locale. */
public final class Words {

    private static final int FEW = 3;

    private Words() {}

    /** "1 test", "1,024 tests". */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** "2.5", "41" or "1200": at most three digits that are not zero. */
    public static String rounded(double number) {
        return new BigDecimal(number, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    /** "848 bytes", "5.09 KiB", "1.5 MiB". */
    public static String bytes(double bytes) {
        if (bytes < 1024) {
            return count(Math.round(bytes), "byte");
        }
        return bytes < 1024 * 1024 ? rounded(bytes / 1024) + " KiB" : rounded(bytes / (1024 * 1024)) + " MiB";
    }

    /** The text with one full stop at its end. */
    public static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    /** "a, b, c and 4 more". */
    public static String firstFew(List<?> items) {
        String few = items.stream().limit(FEW).map(Object::toString).collect(joining(", "));
        return items.size() > FEW ? few + " and " + grouped(items.size() - FEW) + " more" : few;
    }
}
