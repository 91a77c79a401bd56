package dev.stackmark.tcl.internal.value;

import dev.stackmark.tcl.internal.flags.Flags;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Spells doubles as Tcl does: with the fewest digits that read back exactly, unless {@code tcl_precision} is set. A value
 * does not know its interpreter, so each family of interpreters has a format that is in force while its scripts run.
 */
public final class DoubleFormat {
    /** No two decimals of up to this many digits read as the same normal double. */
    private static final int ALWAYS_DISTINCT_DIGITS = 15;

    private static final long NAN_PAYLOAD = (1L << 51) - 1;

    private static final ThreadLocal<@Nullable DoubleFormat> IN_FORCE = new ThreadLocal<>();

    private int precision;

    /** Puts a format, or none, in force on this thread, and gives the one that was. */
    public static @Nullable DoubleFormat putInForce(@Nullable DoubleFormat format) {
        DoubleFormat outer = IN_FORCE.get();
        IN_FORCE.set(format);
        return outer;
    }

    /** The value of {@code tcl_precision}. Zero means "as many digits as needed". */
    public int precision() {
        return precision;
    }

    public void setPrecision(int digits) {
        precision = digits;
    }

    static String format(double value) {
        long bits = Double.doubleToRawLongBits(value);
        String sign = bits < 0 ? "-" : "";
        if (Double.isNaN(value)) {
            long payload = bits & NAN_PAYLOAD;
            return sign + (payload == 0 ? "NaN" : "NaN(" + Long.toHexString(payload) + ")");
        }
        if (Double.isInfinite(value)) {
            return sign + "Inf";
        }
        if (value == 0) {
            return sign + "0.0";
        }
        DoubleFormat format = IN_FORCE.get();
        int digits = format == null ? 0 : format.precision;
        double magnitude = Math.abs(value);
        BigDecimal decimal = Flags.TCL_NO_SHORTCUTS ? null : ShortestDigits.of(magnitude);
        if (decimal == null) {
            decimal = shortest(magnitude);
        }
        if (digits > 0 && (digits == 17 || decimal.precision() > digits)) {
            decimal = new BigDecimal(magnitude).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        }
        return sign + layOut(decimal.stripTrailingZeros(), digits > 0);
    }

    /** Before Java 19, {@code Double.toString} may give more digits than needed, or not the closest ones. */
    private static BigDecimal shortest(double magnitude) {
        BigDecimal candidate = new BigDecimal(Double.toString(magnitude)).stripTrailingZeros();
        boolean normal = magnitude >= Double.MIN_NORMAL;
        if (normal && candidate.precision() <= ALWAYS_DISTINCT_DIGITS) {
            return candidate;
        }
        BigDecimal exact = new BigDecimal(magnitude);
        for (int digits = normal ? ALWAYS_DISTINCT_DIGITS : 1; ; digits++) {
            candidate = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (digits == 17 || Double.parseDouble(candidate.toString()) == magnitude) {
                return candidate.stripTrailingZeros();
            }
        }
    }

    private static String layOut(BigDecimal decimal, boolean padExponent) {
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent <= 16) {
            String plain = decimal.toPlainString();
            return decimal.scale() > 0 ? plain : plain + ".0";
        }
        String digits = decimal.unscaledValue().toString();
        String mantissa = digits.length() == 1 ? digits : digits.charAt(0) + "." + digits.substring(1);
        String padding = padExponent && Math.abs(exponent) < 10 ? "0" : "";
        return mantissa + (exponent < 0 ? "e-" : "e+") + padding + Math.abs(exponent);
    }
}
