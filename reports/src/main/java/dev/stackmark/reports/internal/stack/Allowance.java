package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.reports.internal.document.Words;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much a figure may grow: so many bytes or such a share of it, whichever is more. */
public record Allowance(long bytes, BigDecimal percent) {

    /** Lets a shallow test gain a frame or two, and a deep one a twentieth. */
    public static final Allowance DEFAULT = new Allowance(256, BigDecimal.valueOf(5));

    private static final Pattern PERCENT = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)\\h*%");
    private static final Pattern BYTES =
            Pattern.compile("(\\d{1,12})\\h*(?:b|bytes?|(?<kib>k|kb|kib)|(?<mib>m|mb|mib))?", Pattern.CASE_INSENSITIVE);

    /** Reads "512", "2k", "5%", or a percentage with a floor, as in "5%,256". */
    public static Allowance parse(String text) {
        long bytes = 0;
        BigDecimal percent = BigDecimal.ZERO;
        for (String part : text.split("(?<=%),", 2)) {
            Matcher share = PERCENT.matcher(part.strip());
            Matcher size = BYTES.matcher(part.strip());
            if (share.matches()) {
                percent = percent.max(new BigDecimal(share.group(1)));
            } else if (size.matches()) {
                int shift = size.group("mib") != null ? 20 : size.group("kib") != null ? 10 : 0;
                bytes = Long.parseLong(size.group(1)) << shift;
            } else {
                throw new BadInputException(Messages.quote(text) + " is no size or percentage, such as 512, 2k or 5%");
            }
        }
        return new Allowance(bytes, percent);
    }

    Allowance withFloor(long leastBytes) {
        return new Allowance(Math.max(bytes, leastBytes), percent);
    }

    public boolean isExceeded(long before, long growth) {
        return growth > bytes
                && BigDecimal.valueOf(growth).movePointRight(2).compareTo(percent.multiply(BigDecimal.valueOf(before)))
                        > 0;
    }

    /** Completes "more than ...". */
    @Override
    public String toString() {
        String size = Words.count(bytes, "byte");
        if (percent.signum() == 0) {
            return size;
        }
        return percent.toPlainString() + "%" + (bytes == 0 ? "" : " and " + size);
    }
}
