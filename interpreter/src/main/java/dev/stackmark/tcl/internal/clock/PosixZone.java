package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.value.Characters;
import org.jspecify.annotations.Nullable;

/** A zone that is spelt out as POSIX's {@code TZ} variable allows, such as {@code CET-1CEST,M3.5.0,M10.5.0/3}. */
final class PosixZone extends Zone {
    private static final int HOUR = 3600;
    private static final long ALWAYS_GREGORIAN = Long.MIN_VALUE;

    /** When the clocks change: on a weekday of a month ({@code M}), or on a day of the year ({@code J} or none). */
    private record Change(char kind, int month, int week, int day, int time) {
        long localSeconds(long year) {
            if (kind == 'M') {
                long earliest = week >= 5
                        ? CivilDate.dayOf(year, month + 1L, -6, ALWAYS_GREGORIAN)
                        : CivilDate.dayOf(year, month, 7L * week - 6, ALWAYS_GREGORIAN);
                return CivilDate.seconds(earliest + Math.floorMod(day - 1 - earliest, 7), time);
            }
            // J days never count 29 February; plain days do, and begin at 0.
            boolean fromMarch = kind == 'J' && day >= 60;
            long dayOfMonth = fromMarch ? day - 59 : kind == 'J' ? day : day + 1;
            return CivilDate.seconds(CivilDate.dayOf(year, fromMarch ? 3 : 1, dayOfMonth, ALWAYS_GREGORIAN), time);
        }
    }

    private final String text;
    private int position;
    private boolean malformed;

    private final String standardName;
    private final int standard;
    private final String summerName;
    private final int summer;
    private final Change start;
    private final Change end;

    private PosixZone(String text) {
        this.text = text;
        standardName = name();
        standard = -duration();
        summerName = position < text.length() ? name() : "";
        summer = position < text.length() && text.charAt(position) != ',' ? -duration() : standard + HOUR;
        if (skip(',')) {
            start = change();
            malformed |= !skip(',');
            end = change();
        } else if (standard >= 0 && standard <= 12 * HOUR) {
            int time = standard <= 2 * HOUR ? standard + HOUR : 2 * HOUR;
            start = new Change('M', 3, 5, 0, time);
            end = new Change('M', 10, 5, 0, time + HOUR);
        } else {
            start = new Change('M', 3, 2, 0, 2 * HOUR);
            end = new Change('M', 11, 1, 0, 2 * HOUR);
        }
    }

    static @Nullable Zone parse(String text) {
        PosixZone zone = new PosixZone(text);
        return zone.malformed || zone.position < text.length() ? null : zone;
    }

    @Override
    int offsetAt(long utc) {
        return isSummer(utc) ? summer : standard;
    }

    @Override
    String abbreviationAt(long utc) {
        return isSummer(utc) ? summerName : standardName;
    }

    @Override
    @Nullable
    Zone ownName(String name) {
        if (name.equalsIgnoreCase(standardName)) {
            return fixed(standard);
        }
        return name.equalsIgnoreCase(summerName) ? fixed(summer) : null;
    }

    private boolean isSummer(long utc) {
        if (summerName.isEmpty()) {
            return false;
        }
        long year = CivilDate.ofSeconds(utc + standard, ALWAYS_GREGORIAN).year();
        long from = start.localSeconds(year) - standard;
        long to = end.localSeconds(year) - summer;
        return from <= to ? utc >= from && utc < to : utc >= from || utc < to;
    }

    private String name() {
        int first = position;
        int close = text.indexOf('>', position);
        if (close > first + 1 && skip('<')) {
            position = close + 1;
            return text.substring(first + 1, close);
        }
        while (position < text.length() && Characters.isLetter(text.charAt(position))) {
            position++;
        }
        malformed |= position == first;
        return text.substring(first, position);
    }

    private Change change() {
        if (!skip('M')) {
            return new Change(skip('J') ? 'J' : ' ', 0, 0, number(3), timeOfChange());
        }
        int month = number(2);
        malformed |= !skip('.');
        int week = number(1);
        malformed |= !skip('.');
        return new Change('M', month, week, number(1), timeOfChange());
    }

    private int timeOfChange() {
        return skip('/') ? duration() : 2 * HOUR;
    }

    private int duration() {
        boolean negative = !skip('+') && skip('-');
        int seconds = HOUR * number(2);
        for (int unit = 60; unit > 0 && skip(':'); unit /= 60) {
            seconds += unit * number(2);
        }
        return negative ? -seconds : seconds;
    }

    private int number(int mostDigits) {
        int first = position;
        int number = 0;
        while (position < Math.min(text.length(), first + mostDigits) && Characters.isDigit(text.charAt(position))) {
            number = 10 * number + text.charAt(position++) - '0';
        }
        malformed |= position == first;
        return number;
    }

    private boolean skip(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        if (found) {
            position++;
        }
        return found;
    }
}
