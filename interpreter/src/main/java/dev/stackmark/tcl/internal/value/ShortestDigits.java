package dev.stackmark.tcl.internal.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Finds the fewest digits that read back as a double, in integer arithmetic, for doubles of everyday size. */
final class ShortestDigits {
    /** Seventeen digits are always enough. */
    private static final int MOST = 17;

    private static final long LEAST_OF_MOST = 10_000_000_000_000_000L;
    private static final int FRACTION_BITS = 52;
    /** With a higher power of ten, what follows would not fit a long. */
    private static final int HIGHEST_POWER = 24;

    private ShortestDigits() {}

    /** Those digits of a positive number, or null if it is beyond this method. */
    static @Nullable BigDecimal of(double magnitude) {
        long fraction = Double.doubleToRawLongBits(magnitude) & ((1L << FRACTION_BITS) - 1);
        int power = MOST - 1 - (int) Math.floor(Math.log10(magnitude));
        int shift = FRACTION_BITS - Math.getExponent(magnitude) - power;
        if (power < 0 || power > HIGHEST_POWER || shift < 1) {
            return null;
        }
        // Counted in 2^-shift of the seventeenth digit, the number is mantissa * spacing, and so is spacing from the
        // next.
        long spacing = 1;
        for (int i = 0; i < power; i++) {
            spacing *= 5;
        }
        long mantissa = fraction | (1L << FRACTION_BITS);
        long low = mantissa * spacing;
        long whole = (Math.multiplyHigh(mantissa, spacing) << (Long.SIZE - shift)) | (low >>> shift);
        if (whole < LEAST_OF_MOST || whole >= LEAST_OF_MOST * 10 || shift > Long.SIZE - 9) {
            return null;
        }
        for (long unit = 100; unit > 0; unit /= 10) {
            long below = ((whole % unit) << shift) | (low & ((1L << shift) - 1));
            long above = (unit << shift) - below;
            // The double below a power of two is only half as far away.
            if (Math.min(fraction == 0 ? below * 2 : below, above) * 2 < spacing) {
                boolean up = above < below
                        || (fraction == 0 && below * 4 >= spacing)
                        || (above == below && whole / unit % 2 == 1);
                return withoutZeros((whole / unit + (up ? 1 : 0)) * unit, power);
            }
        }
        return null;
    }

    private static BigDecimal withoutZeros(long digits, int scale) {
        long rest = digits;
        int zeros = 0;
        for (; rest % 10 == 0; rest /= 10) {
            zeros++;
        }
        return BigDecimal.valueOf(rest, scale - zeros);
    }
}
