package dev.stackmark.tcl.internal.clock;

/**
 * A day of the calendar, which is Julian before the day {@code changeover} and Gregorian from then on. Days are Julian
 * Day Numbers, and the year before 1 is 0. Unlike those of {@code java.time}, dates here may lie any distance away.
 */
record CivilDate(long julianDay, long year, int month, int day, long changeover) {
    static final int DAY_SECONDS = 86_400;
    static final int EPOCH_DAY = 2_440_588;

    /** The day before 1 March of the year 0, in the Julian calendar. Years counted from March end with the leap day. */
    private static final int JULIAN_ORIGIN = 1_721_117;

    private static final int GREGORIAN_ORIGIN = JULIAN_ORIGIN + 2;
    private static final int FOUR_YEARS = 4 * 365 + 1;
    private static final int FOUR_CENTURIES = 100 * FOUR_YEARS - 3;

    static CivilDate ofDay(long julianDay, long changeover) {
        long days = julianDay - JULIAN_ORIGIN - 1;
        if (julianDay >= changeover) {
            days = julianDay - GREGORIAN_ORIGIN - 1;
            long centuries = Math.floorDiv(4 * days + 3, FOUR_CENTURIES);
            days += centuries - Math.floorDiv(centuries, 4);
        }
        long year = Math.floorDiv(4 * days + 3, FOUR_YEARS);
        int sinceMarch = Math.floorMod(4 * days + 3, FOUR_YEARS) / 4;
        int months = (5 * sinceMarch + 2) / 153;
        int day = sinceMarch - daysInMonthsFromMarch(months) + 1;
        return new CivilDate(julianDay, months < 10 ? year : year + 1, (months + 2) % 12 + 1, day, changeover);
    }

    /** The day of a time that is counted in local seconds from the epoch. */
    static CivilDate ofSeconds(long local, long changeover) {
        return ofDay(Math.floorDiv(local, DAY_SECONDS) + EPOCH_DAY, changeover);
    }

    static long seconds(long julianDay, long secondOfDay) {
        return Math.addExact(Math.multiplyExact(julianDay - EPOCH_DAY, DAY_SECONDS), secondOfDay);
    }

    /** The Julian Day Number of a date whose month and day may be out of range. */
    static long dayOf(long year, long month, long day, long changeover) {
        long years = year + Math.floorDiv(month - 3, 12);
        long days = Math.multiplyExact(years, 365)
                + Math.floorDiv(years, 4)
                + daysInMonthsFromMarch(Math.floorMod(month - 3, 12))
                + day;
        long gregorian = GREGORIAN_ORIGIN + days - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
        return gregorian >= changeover ? gregorian : JULIAN_ORIGIN + days;
    }

    /** The Julian Day Number of a day, from Monday (1) to Sunday (7), of an ISO 8601 week. */
    static long dayOfIsoWeek(long year, long week, long weekday, long changeover) {
        long fourthOfJanuary = dayOf(year, 1, 4, changeover);
        return fourthOfJanuary - Math.floorMod(fourthOfJanuary, 7) + 7 * (week - 1) + weekday - 1;
    }

    private static int daysInMonthsFromMarch(int months) {
        return (153 * months + 2) / 5;
    }

    /** From Monday (1) to Sunday (7). */
    int weekday() {
        return Math.floorMod(julianDay, 7) + 1;
    }

    /** In the year of the changeover, the dropped days count. */
    long dayOfYear() {
        return julianDay - dayOf(year, 1, 0, julianDay >= changeover ? Long.MIN_VALUE : Long.MAX_VALUE);
    }

    /** The day that decides which year and week this one is in, by ISO 8601. */
    CivilDate thursday() {
        return ofDay(julianDay - weekday() + 4, changeover);
    }

    /** The Julian Day Number of the same day in another month, or of that month's last day if it is too short. */
    long plusMonths(long months) {
        long target = Math.addExact(month, months);
        return Math.min(dayOf(year, target, day, changeover), dayOf(year, target + 1, 1, changeover) - 1);
    }
}
