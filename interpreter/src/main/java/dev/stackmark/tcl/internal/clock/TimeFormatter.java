package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes one time, for {@code clock format}. */
final class TimeFormatter {
    /** The groups that may follow {@code %O}, to be written in the locale's numerals. */
    static final String NUMERAL_GROUPS = "deHIklmMSuwy";

    private final long utc;
    private final Zone zone;
    private final Catalog catalog;
    private final long local;
    private final CivilDate date;
    private final int secondOfDay;

    TimeFormatter(long utc, Zone zone, Catalog catalog) {
        this.utc = utc;
        this.zone = zone;
        this.catalog = catalog;
        local = zone.toLocal(utc);
        date = CivilDate.ofSeconds(local, catalog.changeover());
        secondOfDay = Math.floorMod(local, CivilDate.DAY_SECONDS);
    }

    String format(String format) {
        String groups = catalog.expand(format);
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < groups.length()) {
            int end = at + 1;
            String text = null;
            if (groups.charAt(at) == '%' && end < groups.length()) {
                char group = groups.charAt(end++);
                boolean modified = (group == 'E' || group == 'O') && end < groups.length();
                text = modified ? modified(group, groups.charAt(end++)) : plain(group);
            }
            if (text == null) {
                out.append(groups, at, end);
            } else {
                out.append(text);
            }
            at = end;
        }
        return out.toString();
    }

    private @Nullable String plain(char group) {
        return switch (group) {
            case 'a' -> catalog.item("DAYS_OF_WEEK_ABBREV", number('w'));
            case 'A' -> catalog.item("DAYS_OF_WEEK_FULL", number('w'));
            case 'b', 'h' -> catalog.item("MONTHS_ABBREV", date.month() - 1L);
            case 'B' -> catalog.item("MONTHS_FULL", date.month() - 1L);
            case 'p' -> meridian().toUpperCase(Locale.ROOT);
            case 'P' -> meridian();
            case 'z' -> Zone.spell(zone.offsetAt(utc));
            case 'Z' -> zone.abbreviationAt(utc);
            case 'n' -> "\n";
            case 't' -> "\t";
            case '%' -> "%";
            case 's', 'u', 'w' -> padded(group, 1, "0");
            case 'e', 'k', 'l', 'N' -> padded(group, 2, " ");
            case 'C', 'd', 'g', 'G', 'H', 'I', 'm', 'M', 'S', 'U', 'V', 'W', 'y' -> padded(group, 2, "0");
            case 'j' -> padded(group, 3, "0");
            case 'Y' -> padded(group, 4, "0");
            case 'J' -> padded(group, 7, "0");
            default -> null;
        };
    }

    private @Nullable String modified(char modifier, char group) {
        if (modifier == 'O') {
            return NUMERAL_GROUPS.indexOf(group) < 0 ? null : catalog.numeral(number(group));
        }
        if (group == 'E') {
            return catalog.text(date.year() > 0 ? "CE" : "BCE");
        }
        return group == 'C' || group == 'y' ? inEra(group) : null;
    }

    /** The name of the locale's era, or the year within it. Each era is its first second, its name and its year 0. */
    private String inEra(char group) {
        String[] eras = catalog.list("LOCALE_ERAS");
        for (int i = eras.length - 1; i >= 0; i--) {
            ListValue era = Value.of(eras[i]).toList();
            if (era.size() == 3 && era.get(0).toLong() <= local) {
                long year = number('Y') - era.get(2).toLong();
                return group == 'C' ? era.get(1).toString() : year < 100 ? catalog.numeral(year) : Long.toString(year);
            }
        }
        return group == 'C' ? padded('C', 2, "0") : catalog.numeral(number('y'));
    }

    private String meridian() {
        return catalog.text(number('H') < 12 ? "AM" : "PM");
    }

    private String padded(char group, int width, String filler) {
        String digits = Long.toString(number(group));
        return digits.length() >= width || digits.charAt(0) == '-'
                ? digits
                : filler.repeat(width - digits.length()).concat(digits);
    }

    private long number(char group) {
        return switch (group) {
            case 'C' -> yearOfEra(date) / 100;
            case 'y' -> yearOfEra(date) % 100;
            case 'Y' -> yearOfEra(date);
            case 'g' -> yearOfEra(date.thursday()) % 100;
            case 'G' -> yearOfEra(date.thursday());
            case 'm', 'N' -> date.month();
            case 'd', 'e' -> date.day();
            case 'j' -> date.dayOfYear();
            case 'J' -> date.julianDay();
            case 'u' -> date.weekday();
            case 'w' -> date.weekday() % 7;
            case 'U' -> (date.dayOfYear() + 6 - date.weekday() % 7) / 7;
            case 'V' -> (date.thursday().dayOfYear() + 6) / 7;
            case 'W' -> (date.dayOfYear() + 7 - date.weekday()) / 7;
            case 'H', 'k' -> secondOfDay / 3600;
            case 'I', 'l' -> (secondOfDay / 3600 + 11) % 12 + 1;
            case 'M' -> secondOfDay / 60 % 60;
            case 'S' -> secondOfDay % 60;
            default -> utc;
        };
    }

    private static long yearOfEra(CivilDate date) {
        return date.year() > 0 ? date.year() : 1 - date.year();
    }
}
