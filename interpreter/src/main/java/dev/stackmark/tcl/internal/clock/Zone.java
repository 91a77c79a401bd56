package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.TclException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A time zone. Offsets are seconds east of Greenwich. */
abstract class Zone {
    static final String LOCAL = ":localtime";
    static final Zone GMT = new Fixed(0, "GMT");

    /** The names that a scanned date may have for its zone, in groups that each begin with their offset. */
    private static final String LEGACY_NAMES = "+00 gmt ut utc uct wet z,+01 bst cet met mewt swt fwt,"
            + "+02 cest mest sst fst eet,+03 eest bt,+0330 it,+04 zp4,+05 zp5,+0530 ist,+06 zp6,+07 wast,+0730 jt,"
            + "+08 wadt cct,+09 jst kst,+0930 cast,+10 kdt east gst,+1030 cadt,+11 eadt,+12 nzt nzst idle,+13 nzdt,"
            + "-01 wat,-02 at,-0230 ndt,-03 adt,-0330 nft nst,-04 ast edt,-05 est cdt,-06 cst mdt,-07 mst pdt,"
            + "-08 pst ydt,-09 yst hdt,-10 hst cat ahst,-11 nt,-12 idlw";

    /** Names that the time zone database has today, and that mean nothing else. */
    private static final String NEWER_NAMES = "+01 west,+02 sast,+03 eat idt msk,+04 msd,+05 pkt,+07 wib,"
            + "+08 awst hkt wita,+09 awdt wit,+0930 acst,+10 aest chst,+1030 acdt,+11 aedt,-08 akdt,-09 akst";

    /** The military zones, from twelve hours west to twelve hours east. */
    private static final String LETTERS = "yxwvutsrqponzabcdefghiklm";

    abstract int offsetAt(long utc);

    abstract String abbreviationAt(long utc);

    /** The zone that a name stands for in a date that is scanned in this one, if that is not what it means elsewhere. */
    @Nullable
    Zone ownName(String name) {
        return null;
    }

    /** The zone that a lower-case abbreviation stands for in a date that is scanned in this one, if any. */
    final @Nullable Zone abbreviated(String name) {
        Zone own = ownName(name);
        return own != null ? own : legacy(name);
    }

    /** The zone that a {@code -timezone} option or the environment names. */
    static Zone named(String name) {
        Zone zone = numeric(name);
        if (zone == null) {
            zone = PosixZone.parse(name);
        }
        if (zone == null) {
            zone = located(name.startsWith(":") ? name.substring(1) : name);
        }
        if (zone == null) {
            String shown = name.startsWith(":") ? "\"" + name + "\"" : name;
            throw new TclException("time zone " + shown + " not found", "CLOCK", "badTimeZone", name);
        }
        return zone;
    }

    static Zone fixed(int offset) {
        return new Fixed(offset, spell(offset));
    }

    private static @Nullable Zone legacy(String name) {
        if (name.length() == 1 && LETTERS.contains(name)) {
            return fixed((LETTERS.indexOf(name) - 12) * 3600);
        }
        for (String group : (LEGACY_NAMES + "," + NEWER_NAMES).split(",", -1)) {
            if ((group + " ").contains(" " + name + " ")) {
                return numeric(group.substring(0, group.indexOf(' ')));
            }
        }
        return null;
    }

    /** A sign and hours, perhaps with minutes and seconds, and perhaps with colons between them. */
    static @Nullable Zone numeric(String name) {
        if (name.length() < 3 || (name.charAt(0) != '+' && name.charAt(0) != '-')) {
            return null;
        }
        int offset = 0;
        int at = 1;
        for (int unit = 3600; unit > 0 && at < name.length(); unit /= 60, at += 2) {
            at += at > 1 && name.charAt(at) == ':' ? 1 : 0;
            if (at + 2 > name.length()
                    || !Characters.isDigit(name.charAt(at))
                    || !Characters.isDigit(name.charAt(at + 1))) {
                return null;
            }
            offset += unit * Integer.parseInt(name, at, at + 2, 10);
        }
        return at < name.length() ? null : new Fixed(name.charAt(0) == '-' ? -offset : offset, name);
    }

    private static @Nullable Zone located(String name) {
        return switch (name) {
            case "localtime" -> new Region(ZoneId.systemDefault());
            case "GMT", "UTC" -> new Fixed(0, name);
            case "EST" -> new Fixed(-5 * 3600, name);
            case "MST" -> new Fixed(-7 * 3600, name);
            case "HST" -> new Fixed(-10 * 3600, name);
            default -> ZoneId.getAvailableZoneIds().contains(name) ? new Region(ZoneId.of(name)) : null;
        };
    }

    /** An offset as {@code +hhmm}, with seconds if it has any. */
    static String spell(int offset) {
        int size = Math.abs(offset);
        long digits = 1_000_000L + size / 3600 * 10_000L + size / 60 % 60 * 100L + size % 60;
        return (offset < 0 ? "-" : "+") + Long.toString(digits).substring(1, size % 60 == 0 ? 5 : 7);
    }

    final long toLocal(long utc) {
        return Math.addExact(utc, offsetAt(utc));
    }

    /**
     * Refines a guess as Tcl does. So a local time that a change of the clocks repeats or skips is read with the offset
     * from before the change in the west, and from after it in the east.
     */
    final long toUtc(long local) {
        long guess = local - offsetAt(local - offsetAt(local));
        return Math.subtractExact(local, offsetAt(guess));
    }

    /** Moves a time through the calendar and keeps its local time of day. */
    final long shift(long utc, long months, long days, long changeover) {
        if (months == 0 && days == 0) {
            return utc;
        }
        long local = toLocal(utc);
        long day = Math.addExact(CivilDate.ofSeconds(local, changeover).plusMonths(months), days);
        return toUtc(CivilDate.seconds(day, Math.floorMod(local, CivilDate.DAY_SECONDS)));
    }

    private static final class Fixed extends Zone {
        private final int offset;
        private final String abbreviation;

        Fixed(int offset, String abbreviation) {
            this.offset = offset;
            this.abbreviation = abbreviation;
        }

        @Override
        int offsetAt(long utc) {
            return offset;
        }

        @Override
        String abbreviationAt(long utc) {
            return abbreviation;
        }
    }

    /** A zone of the JDK's database. */
    private static final class Region extends Zone {
        /** Some thirty million years, which is well within what the database can be asked about. */
        private static final long FARTHEST = 1_000_000_000_000_000L;

        /** Places to which the JDK lends the name of another's zone, and the database gives none. */
        private static final List<String> NAMELESS =
                List.of("Casablanca", "El_Aaiun", "Casey", "Troll", "Colombo", "Minsk", "Pitcairn");

        private final ZoneId id;

        Region(ZoneId id) {
            this.id = id;
        }

        private static Instant instant(long utc) {
            return Instant.ofEpochSecond(Math.max(-FARTHEST, Math.min(FARTHEST, utc)));
        }

        @Override
        int offsetAt(long utc) {
            return id.getRules().getOffset(instant(utc)).getTotalSeconds();
        }

        /** When the place first gave up its own mean solar time. */
        private long endOfMeanTime() {
            List<ZoneOffsetTransition> changes = id.getRules().getTransitions();
            return changes.isEmpty() ? Long.MIN_VALUE : changes.get(0).toEpochSecond();
        }

        @Override
        @Nullable
        Zone ownName(String name) {
            return name.equals("lmt") ? fixed(offsetAt(-FARTHEST)) : null;
        }

        @Override
        String abbreviationAt(long utc) {
            if (id.getId().endsWith("UTC")) {
                // The usual zone of servers is spared the loading of the JDK's names.
                return "UTC";
            }
            int offset = offsetAt(utc);
            if (utc < endOfMeanTime()) {
                // An offset of zero marks a place where nobody lived yet.
                return offset == 0 ? "-00" : "LMT";
            }
            boolean summer = id.getRules().isDaylightSavings(instant(utc));
            TimeZone today = TimeZone.getTimeZone(id);
            String name =
                    today.getDisplayName(summer, TimeZone.SHORT, Locale.US).replaceFirst("^HA", "H");
            // The JDK knows only today's names, which are wrong for a time when the place kept another zone.
            int standard = id.getRules().getStandardOffset(instant(utc)).getTotalSeconds();
            // Many of them are unknown to clock scan, or mean another zone there, as China's CST does.
            Zone readBack = legacy(name.toLowerCase(Locale.ROOT));
            if (standard == today.getRawOffset() / 1000
                    && readBack != null
                    && readBack.offsetAt(utc) == offset
                    && !NAMELESS.contains(id.getId().substring(id.getId().indexOf('/') + 1))) {
                return name;
            }
            return offset % 3600 == 0 ? spell(offset).substring(0, 3) : spell(offset);
        }
    }
}
