package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.text.DateFormatSymbols;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The names and formats of a locale, under the keys of Tcl's message catalogs. */
final class Catalog {
    /** The first day of the Gregorian calendar in Rome and in Britain. */
    static final long ROMAN_CHANGEOVER = 2_299_161;

    static final long BRITISH_CHANGEOVER = 2_361_222;

    /** Formats may be made of formats, but not for ever. */
    private static final int MAX_EXPANSIONS = 10_000;

    private static final String ROOT_ENTRIES = """
            MONTHS_FULL {January February March April May June July August September October November December}
            MONTHS_ABBREV {Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec}
            DAYS_OF_WEEK_FULL {Sunday Monday Tuesday Wednesday Thursday Friday Saturday}
            DAYS_OF_WEEK_ABBREV {Sun Mon Tue Wed Thu Fri Sat}
            AM am PM pm BCE B.C.E. CE C.E. LOCALE_ERAS {} LOCALE_NUMERALS {}
            DATE_FORMAT %m/%d/%Y TIME_FORMAT %H:%M:%S DATE_TIME_FORMAT {%a %b %e %H:%M:%S %Y}
            TIME_FORMAT_12 {%I:%M:%S %P} TIME_FORMAT_24 %H:%M TIME_FORMAT_24_SECS %H:%M:%S
            LOCALE_DATE_FORMAT %m/%d/%Y LOCALE_TIME_FORMAT %H:%M:%S LOCALE_YEAR_FORMAT %EC%Ey
            LOCALE_DATE_TIME_FORMAT {%a %b %e %H:%M:%S %Y}
            """;

    /** Plain strings, since the root catalog is shared among threads. */
    private final Map<String, String[]> entries = new HashMap<>();

    private long changeover = ROMAN_CHANGEOVER;

    static final Catalog ROOT = new Catalog("", DictValue.of());

    /** {@code custom} has the entries that scripts have given to msgcat for the clock, by locale. */
    Catalog(String locale, DictValue custom) {
        addAll(Value.of(ROOT_ENTRIES).toDict());
        String[] parts = locale.split("_", -1);
        if (parts[0].equals("en")) {
            changeover = BRITISH_CHANGEOVER;
        }
        if (!locale.isEmpty() && !locale.equals("en") && !locale.startsWith("en_us")) {
            addFromJdk(Locale.forLanguageTag(locale.replace('_', '-')));
        }
        for (int count = 0; count <= parts.length; count++) {
            Value more = custom.get(String.join("_", Arrays.copyOf(parts, count)));
            if (more != null) {
                addAll(more.toDict());
            }
        }
    }

    private void addAll(DictValue more) {
        for (int at = more.first(); at >= 0; at = more.next(at)) {
            String key = more.keyAt(at).toString();
            Value value = more.valueAt(at);
            if (key.equals("GREGORIAN_CHANGE_DATE")) {
                changeover = value.toInt();
            }
            boolean list = key.startsWith("MONTHS")
                    || key.startsWith("DAYS")
                    || key.endsWith("ERAS")
                    || key.endsWith("NUMERALS");
            ListValue items = list ? value.toList() : ListValue.of(value);
            String[] strings = new String[items.size()];
            for (int i = 0; i < strings.length; i++) {
                strings[i] = items.get(i).toString();
            }
            entries.put(key, strings);
        }
    }

    private void addFromJdk(Locale locale) {
        if (!Arrays.asList(Locale.getISOLanguages()).contains(locale.getLanguage())) {
            return;
        }
        set("DATE_FORMAT", dateFormat(locale));
        set("DATE_TIME_FORMAT", "%x %X %z");
        if (locale.getLanguage().equals("en")) {
            return;
        }
        DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
        set("MONTHS_FULL", symbols.getMonths());
        set("MONTHS_ABBREV", symbols.getShortMonths());
        set("DAYS_OF_WEEK_FULL", Arrays.copyOfRange(symbols.getWeekdays(), 1, 8));
        set("DAYS_OF_WEEK_ABBREV", Arrays.copyOfRange(symbols.getShortWeekdays(), 1, 8));
        set("AM", symbols.getAmPmStrings()[0]);
        set("PM", symbols.getAmPmStrings()[1]);
        set("BCE", symbols.getEras()[0]);
        set("CE", symbols.getEras()[1]);
    }

    private void set(String key, String... values) {
        entries.put(key, values);
    }

    /** Translates the JDK's short date pattern, which has only numbers. */
    private static String dateFormat(Locale locale) {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        StringBuilder format = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            int field = "dMy".indexOf(c);
            if (field >= 0 && pattern.indexOf(c) == i) {
                format.append('%').append("dmY".charAt(field));
            } else if (!Characters.isLetter(c) && c != '\'') {
                format.append(c);
            }
        }
        return format.toString();
    }

    long changeover() {
        return changeover;
    }

    String[] list(String key) {
        return entries.getOrDefault(key, new String[0]);
    }

    String item(String key, long index) {
        String[] items = list(key);
        return index >= 0 && index < items.length ? items[(int) index] : "";
    }

    String text(String key) {
        return item(key, 0);
    }

    /** A number below 100 in the locale's own numerals. */
    String numeral(long number) {
        if (list("LOCALE_NUMERALS").length > 0) {
            return item("LOCALE_NUMERALS", number);
        }
        return (number < 10 ? "0" : "") + number;
    }

    /** Replaces the groups that stand for other formats. */
    String expand(String format) {
        String result = format;
        int expansions = 0;
        for (int at = result.indexOf('%'); at >= 0 && at + 1 < result.length(); at = result.indexOf('%', at)) {
            int end = result.charAt(at + 1) == 'E' && at + 2 < result.length() ? at + 3 : at + 2;
            String meaning = meaning(result.substring(at + 1, end));
            if (meaning.isEmpty()) {
                at = end;
            } else if (++expansions > MAX_EXPANSIONS + format.length()) {
                throw new TclException("the locale's formats are defined in a circle", "CLOCK", "badLocale");
            } else {
                result = result.substring(0, at) + meaning + result.substring(end);
            }
        }
        return result;
    }

    private String meaning(String group) {
        return switch (group) {
            case "D" -> "%m/%d/%Y";
            case "+" -> "%a %b %e %H:%M:%S %Z %Y";
            case "c" -> text("DATE_TIME_FORMAT");
            case "x" -> text("DATE_FORMAT");
            case "X" -> text("TIME_FORMAT");
            case "r" -> text("TIME_FORMAT_12");
            case "R" -> text("TIME_FORMAT_24");
            case "T" -> text("TIME_FORMAT_24_SECS");
            case "Ec" -> text("LOCALE_DATE_TIME_FORMAT");
            case "Ex" -> text("LOCALE_DATE_FORMAT");
            case "EX" -> text("LOCALE_TIME_FORMAT");
            case "EY" -> text("LOCALE_YEAR_FORMAT");
            default -> "";
        };
    }
}
