package dev.stackmark.tcl.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** C's {@code %e}, {@code %f} and {@code %g}, which round the exact binary value, for a number without its sign. */
final class Reals {
    /** No double has more decimal places, or significant digits, than this. */
    private static final int EXACT_DIGITS = 1100;

    private static final int LARGEST_EXACT_POWER_OF_TEN = 22;

    /** With up to this many significant digits, the error of a logarithm cannot change them. */
    private static final int QUICK_DIGITS = 10;

    private Reals() {}

    static String format(double value, char type, int precision, boolean alternate) {
        if (Double.isInfinite(value)) {
            return "inf";
        }
        if (type == 'f') {
            return fixed(value, precision, alternate);
        }
        int significant = type == 'e' ? precision + 1 : Math.max(precision, 1);
        int places =
                value == 0 || significant > QUICK_DIGITS ? -1 : significant - 1 - (int) Math.floor(Math.log10(value));
        String digits = places < 0 ? "" : scaledDigits(value, places);
        if (digits.length() != significant) {
            MathContext rounding = new MathContext(Math.min(significant, EXACT_DIGITS), RoundingMode.HALF_EVEN);
            BigDecimal rounded = new BigDecimal(value).round(rounding);
            digits = rounded.unscaledValue().toString();
            places = rounded.scale();
        }
        int exponent = digits.length() - places - 1;
        if (type == 'e' || alternate) {
            digits = digits.concat("0".repeat(significant - digits.length()));
        } else {
            digits = withoutTrailingZeros(digits);
        }
        if (type == 'g' && exponent >= -4 && exponent < significant) {
            return withPoint(digits, exponent + 1, alternate);
        }
        String sign = exponent < 0 ? "e-" : "e+";
        return withPoint(digits, 1, alternate) + sign + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    private static String fixed(double value, int places, boolean alternate) {
        String digits = scaledDigits(value, Math.min(places, EXACT_DIGITS));
        if (places > EXACT_DIGITS) {
            digits = digits.concat("0".repeat(places - EXACT_DIGITS));
        }
        return withPoint(digits, digits.length() - places, alternate);
    }

    /** The digits of the integer nearest to {@code value * 10^places}. */
    private static String scaledDigits(double value, int places) {
        if (places <= LARGEST_EXACT_POWER_OF_TEN) {
            double scaled = value * Math.pow(10, places);
            double nearest = Math.rint(scaled);
            // The product is off by half a unit in the last place at most, which matters only next to a tie.
            if (0.5 - Math.abs(scaled - nearest) > Math.ulp(scaled)) {
                return Long.toString((long) nearest);
            }
        }
        return new BigDecimal(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .unscaledValue()
                .toString();
    }

    private static String withoutTrailingZeros(String digits) {
        int end = digits.length();
        while (end > 1 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return digits.substring(0, end);
    }

    /** Puts a point after {@code whole} digits, which may be fewer than none or more than there are. */
    private static String withPoint(String digits, int whole, boolean always) {
        if (whole <= 0) {
            return "0." + "0".repeat(-whole) + digits;
        }
        if (whole >= digits.length()) {
            return digits + "0".repeat(whole - digits.length()) + (always ? "." : "");
        }
        return new StringBuilder(digits).insert(whole, '.').toString();
    }
}
