package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.clock.DateTokens.Token;
import dev.stackmark.tcl.internal.value.TclException;

/** The phrases of {@code clock scan} without a format, and the time that they mean together. */
final class FreeFormDate {
    // What a phrase can give, at most once each.
    private static final String[] PARTS = {"date", "time of day", "time zone", "weekday", "ordinal month"};
    private static final int DATE = 0;
    private static final int TIME = 1;
    private static final int ZONE = 2;
    private static final int WEEKDAY = 3;
    private static final int ORDINAL_MONTH = 4;

    private static final long CHANGEOVER = Catalog.BRITISH_CHANGEOVER;
    private static final int EARLIEST_SHORT_YEAR = 1939;

    private final DateTokens tokens;
    private final String kinds;
    private final int[] seen = new int[PARTS.length];
    /** The first token of the phrase that was taken last, and the token after it. */
    private int phrase;

    private int next;

    private Zone zone;
    private long year;
    private long month;
    private long day;
    private long secondOfDay;
    private long weekday;
    private long weekdayOrdinal;
    private long namedMonth;
    private long monthOrdinal;
    private boolean relative;
    /** Months, days and seconds. */
    private final long[] shift = new long[3];

    /** What the text leaves open is taken from {@code base} in {@code zone}. */
    FreeFormDate(String text, long base, Zone zone) {
        this.zone = zone;
        tokens = new DateTokens(text, zone);
        kinds = tokens.kinds();
        CivilDate date = CivilDate.ofSeconds(zone.toLocal(base), CHANGEOVER);
        year = date.year();
        month = date.month();
        day = date.day();
        secondOfDay = Math.floorMod(zone.toLocal(base), CivilDate.DAY_SECONDS);
        while (next < kinds.length()) {
            if (!(pointInTime() || date() || time() || ordinal() || relative() || zone() || number())) {
                throw syntaxError(next + ("m+-x".indexOf(kinds.charAt(next)) < 0 ? 0 : 1));
            }
        }
        for (int part = 0; part < PARTS.length; part++) {
            if (seen[part] > 1) {
                throw tokens.error("more than one " + PARTS[part] + " in string");
            }
        }
    }

    private TclException syntaxError(int index) {
        Token token = tokens.get(index);
        return tokens.error("syntax error (characters " + token.start() + "-" + token.end() + ")");
    }

    private boolean take(String pattern) {
        boolean found = kinds.startsWith(pattern, next);
        if (found) {
            phrase = next;
            next += pattern.length();
        }
        return found;
    }

    private long value(int index) {
        return tokens.get(phrase + index).value();
    }

    /** The number after the sign that the phrase begins with. */
    private long signed() {
        return kinds.charAt(phrase) == '-' ? -value(1) : value(1);
    }

    private boolean pointInTime() {
        if (take("iTi") || take("ii")) {
            long time = value(next - phrase - 1);
            return packedDate() && setTime(time / 10_000, time / 100 % 100, time % 100);
        }
        if (take("iTn:n:n")) {
            return packedDate() && setTime(value(2), value(4), value(6));
        }
        if (take("n-n-nTn:n:n")) {
            return setDate(value(0), value(2), value(4)) && setTime(value(6), value(8), value(10));
        }
        // A zone right after such a date is a T out of place.
        if (take("n-n-nTn:n") || take("n-n-nT") || take("n-n-nz") || take("iTn:n") || take("iT") || take("iz")) {
            throw syntaxError(next);
        }
        return false;
    }

    private boolean date() {
        if (take("n/n/n")) {
            return setDate(value(4), value(0), value(2));
        } else if (take("n/n") || take("mn,n") || take("mn")) {
            int length = next - phrase;
            return setDate(length == 4 ? value(3) : year, value(0), value(length == 3 ? 2 : 1));
        } else if (take("n-n-n")) {
            return setDate(value(0), value(2), value(4));
        } else if (take("n-m-n")) {
            return setDate(value(4), value(2), value(0));
        } else if (take("nmn") || take("nm")) {
            return setDate(next - phrase == 3 ? value(2) : year, value(1), value(0));
        } else if (take("e")) {
            return setDate(1970, 1, 1);
        }
        return !kinds.startsWith("iu", next) && take("i") && packedDate();
    }

    private boolean packedDate() {
        return setDate(value(0) / 10_000, value(0) / 100 % 100, value(0) % 100);
    }

    private boolean setDate(long newYear, long newMonth, long newDay) {
        year = newYear < 100 ? EARLIEST_SHORT_YEAR + Math.floorMod(newYear - EARLIEST_SHORT_YEAR, 100) : newYear;
        month = newMonth;
        day = newDay;
        return give(DATE);
    }

    private boolean time() {
        if (take("n:n:np") || take("n:n:n")) {
            return setTime(value(0), value(2), value(4));
        }
        if (take("n:np") || take("n:n")) {
            return setTime(value(0), value(2), 0);
        }
        if (take("n:")) {
            throw syntaxError(next);
        }
        return take("np") && setTime(value(0), 0, 0);
    }

    /** To Tcl, an impossible time is the second before midnight. */
    private boolean setTime(long hour, long minute, long second) {
        boolean twelveHour = kinds.charAt(next - 1) == 'p';
        boolean valid = (twelveHour ? hour >= 1 && hour <= 12 : hour >= 0 && hour < 24) && minute < 60 && second < 60;
        long hours = twelveHour ? hour % 12 + tokens.get(next - 1).value() : hour;
        secondOfDay = valid ? 3600 * hours + 60 * minute + second : -1;
        return give(TIME);
    }

    private boolean ordinal() {
        if (take("xm") || take("xnm")) {
            monthOrdinal = value(next - phrase - 2);
            namedMonth = value(next - phrase - 1);
            return give(ORDINAL_MONTH);
        }
        if (take("w,") || take("w")) {
            return setWeekday(1, value(0));
        }
        if (take("nw") || take("xw")) {
            return setWeekday(kinds.charAt(phrase) == 'x' ? 2 : value(0), value(1));
        }
        return (take("+nw") || take("-nw")) && setWeekday(signed(), value(2));
    }

    private boolean setWeekday(long ordinal, long newWeekday) {
        weekdayOrdinal = ordinal;
        weekday = newWeekday;
        return give(WEEKDAY);
    }

    private boolean relative() {
        long count;
        if (take("+nu") || take("-nu") || take("+iu") || take("-iu") || take("xnu")) {
            count = signed();
        } else if (take("nu") || take("iu") || take("xu")) {
            count = value(0);
        } else if (take("u")) {
            count = 1;
        } else {
            return false;
        }
        long unit = value(next - phrase - 1);
        shift[Math.floorMod(unit, 3)] += Math.multiplyExact(count, Math.floorDiv(unit, 3));
        if (take("a")) {
            for (int i = 0; i < shift.length; i++) {
                shift[i] = -shift[i];
            }
        }
        relative = true;
        return true;
    }

    private boolean zone() {
        if (take("+n:n:n") || take("-n:n:n") || take("+n:n") || take("-n:n")) {
            long size = 3600 * value(1) + 60 * value(3) + (next - phrase > 4 ? value(5) : 0);
            zone = Zone.fixed((int) (kinds.charAt(phrase) == '-' ? -size : size));
        } else if (take("+n") || take("-n") || take("+i") || take("-i")) {
            int digits = tokens.get(phrase + 1).length();
            long hhmmss = signed() * (digits <= 2 ? 10_000 : digits <= 5 ? 100 : 1);
            zone = Zone.fixed((int) (hhmmss / 10_000 * 3600 + hhmmss / 100 % 100 * 60 + hhmmss % 100));
        } else if (take("z") || take("T")) {
            long offset = value(0);
            zone = Zone.fixed((int) offset + (take("s") ? 3600 : 0));
        } else {
            return false;
        }
        return give(ZONE);
    }

    /** A lone number is the year once the rest of the date and the time are known, and otherwise the time. */
    private boolean number() {
        if (!take("n")) {
            return false;
        }
        if (seen[DATE] > 0 && seen[TIME] > 0 && !relative) {
            seen[DATE]--;
            return setDate(value(0), month, day);
        }
        return tokens.get(phrase).length() <= 2 ? setTime(value(0), 0, 0) : setTime(value(0) / 100, value(0) % 100, 0);
    }

    private boolean give(int part) {
        seen[part]++;
        return true;
    }

    long toUtc() {
        boolean namesDay = seen[DATE] + seen[WEEKDAY] + seen[ORDINAL_MONTH] > 0
                || shift[DateTokens.MONTHS] != 0
                || shift[DateTokens.DAYS] != 0;
        long time = namesDay && seen[TIME] == 0 ? 0 : secondOfDay;
        long utc = zone.toUtc(CivilDate.seconds(CivilDate.dayOf(year, month, day, CHANGEOVER), time));
        utc = zone.shift(utc, shift[DateTokens.MONTHS], 0, CHANGEOVER);
        utc = Math.addExact(zone.shift(utc, 0, shift[DateTokens.DAYS], CHANGEOVER), shift[DateTokens.SECONDS]);
        if (seen[WEEKDAY] > 0 && seen[DATE] == 0) {
            CivilDate date = CivilDate.ofSeconds(zone.toLocal(utc), CHANGEOVER);
            long weeks = weekdayOrdinal > 0 ? weekdayOrdinal - 1 : weekdayOrdinal;
            long days = Math.floorMod(weekday - date.weekday(), 7) + 7 * weeks;
            utc = zone.toUtc(CivilDate.seconds(date.julianDay() + days, time));
        }
        if (seen[ORDINAL_MONTH] > 0) {
            long months = Math.floorMod(namedMonth - month - 1, 12) + 1 + 12 * (monthOrdinal - 1);
            utc = zone.shift(utc, months, 0, CHANGEOVER);
        }
        return utc;
    }
}
