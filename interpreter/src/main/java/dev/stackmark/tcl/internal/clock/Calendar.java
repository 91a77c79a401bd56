package dev.stackmark.tcl.internal.clock;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code clock format}, {@code scan} and {@code add} for one interpreter, with the zone and locale that it used last. */
final class Calendar {
    private static final String COMMON_USAGE = "?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?";
    private static final String CURRENT_LOCALE = "::msgcat::mclocale";
    private static final Choices FORMAT_OPTIONS = new Choices("option", "-format", "-gmt", "-locale", "-timezone");
    private static final Choices SCAN_OPTIONS =
            new Choices("option", "-base", "-format", "-gmt", "-locale", "-timezone");
    private static final Choices ADD_OPTIONS = new Choices("option", "-gmt", "-locale", "-timezone");
    private static final Choices UNITS =
            new Choices("unit", "years", "months", "weeks", "days", "hours", "minutes", "seconds");

    private final Interp interp;
    private String zoneName = ":GMT";
    private Zone zone = Zone.GMT;
    private String locale = "";
    private @Nullable Value customEntries;
    private Catalog catalog = Catalog.ROOT;

    private Calendar(Interp interp) {
        this.interp = interp;
    }

    static Calendar of(Interp interp) {
        return interp.service(Calendar.class, Calendar::new);
    }

    Value run(String subcommand, Value[] args) {
        try {
            return switch (subcommand) {
                case "format" -> format(args);
                case "scan" -> scan(args);
                default -> add(args);
            };
        } catch (ArithmeticException overflow) {
            throw TclException.integerTooLarge();
        }
    }

    private Value format(Value[] args) {
        requirePairs(args, "format clockval ?-format string?");
        Map<String, Value> options = new HashMap<>();
        for (int i = 2; i < args.length; i += 2) {
            try {
                options.put(FORMAT_OPTIONS.match(args[i]), args[i + 1]);
            } catch (TclException error) {
                throw error.withErrorCode("CLOCK", "badOption", args[i].toString());
            }
        }
        Value format = options.get("-format");
        return Value.of(new TimeFormatter(exact(args[1]), zone(options), catalog(options))
                .format(format == null ? "%a %b %d %H:%M:%S %Z %Y" : format.toString()));
    }

    private Value scan(Value[] args) {
        requirePairs(args, "scan string ?-base seconds? ?-format string?");
        Map<String, Value> options = new HashMap<>();
        for (int i = 2; i < args.length; i += 2) {
            options.put(option(SCAN_OPTIONS, args[i], "-base, -format, "), args[i + 1]);
        }
        Zone local = zone(options);
        Value given = options.get("-base");
        long base = given == null ? System.currentTimeMillis() / 1000 : exact(given);
        Value format = options.get("-format");
        if (format != null) {
            Catalog names = catalog(options);
            ScannedFields fields = new TimePattern(format.toString(), names).match(args[1].toString());
            return Value.of(fields.toUtc(base, local, names.changeover()));
        }
        if (options.containsKey("-locale")) {
            throw new TclException("legacy [clock scan] does not support -locale", "CLOCK", "flagWithLegacyFormat");
        }
        return Value.of(new FreeFormDate(args[1].toString(), base, local).toUtc());
    }

    private Value add(Value[] args) {
        requirePairs(args, "add clockval ?number units?...");
        Map<String, Value> options = new HashMap<>();
        for (int i = 2; i < args.length; i += 2) {
            if (args[i].asNumber() == null) {
                options.put(option(ADD_OPTIONS, args[i], ""), args[i + 1]);
            }
        }
        long time = exact(args[1]);
        Zone local = zone(options);
        long changeover = catalog(options).changeover();
        for (int i = 2; i < args.length; i += 2) {
            if (args[i].asNumber() != null) {
                time = plus(time, exact(args[i]), args[i + 1], local, changeover);
            }
        }
        return Value.of(time);
    }

    private static long plus(long time, long count, Value unit, Zone local, long changeover) {
        String name = UNITS.find(unit);
        if (name == null) {
            throw new TclException(
                    "unknown unit \"" + unit + "\", must be  years, months, weeks, days, hours, minutes or seconds",
                    "CLOCK",
                    "badUnit",
                    unit.toString());
        }
        return switch (name) {
            case "years" -> local.shift(time, Math.multiplyExact(count, 12), 0, changeover);
            case "months" -> local.shift(time, count, 0, changeover);
            case "weeks" -> local.shift(time, 0, Math.multiplyExact(count, 7), changeover);
            case "days" -> local.shift(time, 0, count, changeover);
            case "hours" -> Math.addExact(time, Math.multiplyExact(count, 3600));
            case "minutes" -> Math.addExact(time, Math.multiplyExact(count, 60));
            default -> Math.addExact(time, count);
        };
    }

    private static long exact(Value integer) {
        return integer.toInteger().bigValue().longValueExact();
    }

    private static void requirePairs(Value[] args, String usage) {
        if (args.length % 2 != 0) {
            throw new TclException(
                    "wrong # args: should be \"clock " + usage + " " + COMMON_USAGE + "\"", "CLOCK", "wrongNumArgs");
        }
    }

    private static String option(Choices choices, Value word, String uncommon) {
        String name = choices.find(word);
        if (name == null) {
            throw new TclException(
                    "bad option \"" + word + "\", must be " + uncommon + "-gmt, -locale or -timezone",
                    "CLOCK",
                    "badOption",
                    word.toString());
        }
        return name;
    }

    private Zone zone(Map<String, Value> options) {
        Value gmt = options.get("-gmt");
        Value name = options.get("-timezone");
        if (gmt != null && name != null) {
            throw new TclException("cannot use -gmt and -timezone in same call", "CLOCK", "gmtWithTimezone");
        }
        if (gmt != null && gmt.toBoolean()) {
            return Zone.GMT;
        }
        String wanted = name == null ? "" : name.toString();
        wanted = wanted.isEmpty() ? variable("env(TCL_TZ)").toString() : wanted;
        wanted = wanted.isEmpty() || wanted.equals(Zone.LOCAL)
                ? variable("env(TZ)").toString()
                : wanted;
        wanted = wanted.isEmpty() ? Zone.LOCAL : wanted;
        if (!wanted.equals(zoneName)) {
            zone = Zone.named(wanted);
            zoneName = wanted;
        }
        return zone;
    }

    /** Scripts define locales by giving msgcat entries for the namespace of the clock. */
    @SuppressWarnings("ReferenceEquality") // Values are immutable, so the same one has the same entries.
    private Catalog catalog(Map<String, Value> options) {
        Value name = options.get("-locale");
        if (name == null) {
            return Catalog.ROOT;
        }
        String wanted = name.toString().toLowerCase(Locale.ROOT);
        if (wanted.equals("current") || wanted.equals("system")) {
            wanted = currentLocale();
        }
        Value custom = messages().toDict().get("::tcl::clock");
        if (!wanted.equals(locale) || custom != customEntries) {
            catalog = new Catalog(wanted, custom == null ? DictValue.of() : custom.toDict());
            locale = wanted;
            customEntries = custom;
        }
        return catalog;
    }

    /** The translations of the bundled msgcat, or else those of Tcl's own, should a script have loaded that. */
    private Value messages() {
        Value bundled = variable("::msgcat::catalog");
        return bundled.isEmpty() ? variable("::msgcat::Msgs") : bundled;
    }

    private String currentLocale() {
        if (interp.global().findCommand(CURRENT_LOCALE) != null) {
            return interp.valueOf(interp.invoke(Value.of(CURRENT_LOCALE))).toString();
        }
        for (String name : new String[] {"env(LC_ALL)", "env(LC_MESSAGES)", "env(LANG)"}) {
            String setting = variable(name).toString();
            if (!setting.isEmpty()) {
                return setting.split("[.@]", -1)[0].toLowerCase(Locale.ROOT);
            }
        }
        return "";
    }

    private Value variable(String name) {
        Value value = interp.globalVariable(name).find();
        return value == null ? Value.empty() : value;
    }
}
