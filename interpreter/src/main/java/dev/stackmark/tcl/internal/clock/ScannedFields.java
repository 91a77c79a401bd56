package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.value.TclException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fields that {@code clock scan -format} found, under the letters of their groups, and the time that they mean. */
final class ScannedFields {
    /** The century of an ISO 8601 year, which has no group of its own. */
    private static final char ISO_CENTURY = 'c';

    /** The sets of fields that give a date, best first. Among equals, the set that lies furthest right wins. */
    private static final String[][] DATES = {
        {"J"}, {"ECymd", "ECyj"}, {"Cymd", "Cyj", "cgVu"}, {"ymd", "yj", "gVu"}, {"md", "j", "Vu"}, {"d"}, {"u"}
    };

    /** Years of two digits begin here. */
    private static final int EARLIEST_SHORT_YEAR = 1938;

    private static final long LAST_JULIAN_DAY = 5_373_484;

    private final long[] values = new long[128];
    /** The order in which the fields came, from 1; zero for one that did not. */
    private final int[] order = new int[128];

    private int count;
    private @Nullable String zoneName;

    void set(char field, long value) {
        if (field == 'Y' || field == 'G') {
            store(field == 'Y' ? 'C' : ISO_CENTURY, value / 100);
            store(field == 'Y' ? 'y' : 'g', value % 100);
        } else if (field == 'u' && value > 7) {
            throw new TclException("day of week is greater than 7", "CLOCK", "badDayOfWeek");
        } else {
            store(field, field == 'u' && value == 0 ? 7 : value);
        }
    }

    private void store(char field, long value) {
        values[field] = value;
        order[field] = ++count;
    }

    void setZone(String name) {
        zoneName = name;
    }

    private Zone zone(Zone defaultZone) {
        if (zoneName == null) {
            return defaultZone;
        }
        Zone abbreviated = defaultZone.abbreviated(zoneName.toLowerCase(Locale.ROOT));
        return abbreviated == null ? Zone.named(zoneName) : abbreviated;
    }

    /** What the fields leave open is taken from the day of {@code base}. */
    long toUtc(long base, Zone defaultZone, long changeover) {
        Zone chosen = zone(defaultZone);
        if (order['s'] > 0) {
            return values['s'];
        }
        long day = julianDay(bestDate(), CivilDate.ofSeconds(chosen.toLocal(base), changeover));
        if (day > LAST_JULIAN_DAY) {
            throw new TclException("requested date too large to represent", "CLOCK", "dateTooLarge");
        }
        return chosen.toUtc(CivilDate.seconds(day, secondOfDay()));
    }

    private String bestDate() {
        for (String[] equals : DATES) {
            String best = "";
            for (String fields : equals) {
                if (hasAll(fields) && liesRightOf(fields, best)) {
                    best = fields;
                }
            }
            if (!best.isEmpty()) {
                return best;
            }
        }
        return "";
    }

    private boolean hasAll(String fields) {
        for (int i = 0; i < fields.length(); i++) {
            if (order[fields.charAt(i)] == 0) {
                return false;
            }
        }
        return true;
    }

    private boolean liesRightOf(String fields, String others) {
        return lastNotIn(fields, others) > lastNotIn(others, fields);
    }

    private int lastNotIn(String fields, String others) {
        int last = 0;
        for (int i = 0; i < fields.length(); i++) {
            last = others.indexOf(fields.charAt(i)) < 0 ? Math.max(last, order[fields.charAt(i)]) : last;
        }
        return last;
    }

    private long julianDay(String fields, CivilDate base) {
        long changeover = base.changeover();
        if (fields.endsWith("Vu")) {
            long year = year(fields, ISO_CENTURY, 'g', base.thursday());
            return CivilDate.dayOfIsoWeek(year, values['V'], values['u'], changeover);
        }
        long year = year(fields, 'C', 'y', base);
        if (fields.endsWith("d")) {
            return CivilDate.dayOf(year, fields.contains("m") ? values['m'] : base.month(), values['d'], changeover);
        }
        if (fields.endsWith("j")) {
            return CivilDate.dayOf(year, 1, values['j'], changeover);
        }
        return switch (fields) {
            case "J" -> values['J'];
            case "u" -> base.julianDay() - base.weekday() + values['u'];
            default -> base.julianDay();
        };
    }

    private long year(String fields, char century, char yearOfCentury, CivilDate base) {
        if (fields.indexOf(century) >= 0) {
            long year = 100 * values[century] + values[yearOfCentury];
            return fields.startsWith("E") && values['E'] == 0 ? 1 - year : year;
        }
        return fields.indexOf(yearOfCentury) < 0
                ? base.year()
                : EARLIEST_SHORT_YEAR + Math.floorMod(values[yearOfCentury] - EARLIEST_SHORT_YEAR, 100);
    }

    private long secondOfDay() {
        boolean twelveHour = hasAll("Ip") && liesRightOf("Ip", "H");
        if (!twelveHour && order['H'] == 0) {
            return 0;
        }
        long hour = twelveHour ? (values['I'] == 12 ? 0 : values['I']) + 12 * values['p'] : values['H'];
        return 3600 * hour + (order['M'] == 0 ? 0 : 60 * values['M'] + values['S']);
    }
}
