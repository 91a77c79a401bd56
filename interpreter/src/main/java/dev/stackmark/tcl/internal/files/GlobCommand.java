package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The options of {@code glob}. */
final class GlobCommand {
    private static final Choices OPTIONS =
            new Choices("option", "-directory", "-join", "-nocomplain", "-path", "-tails", "-types", "--");

    private boolean join;
    private boolean complain = true;
    private boolean tails;
    private GlobTypes types = new GlobTypes(ListValue.of());

    /** Which of {@code -directory} and {@code -path} has been given, if either. */
    private String placeOption = "";

    private String place = "";

    private GlobCommand() {}

    static Value invoke(Interp interp, Value[] args) {
        GlobCommand command = new GlobCommand();
        List<String> patterns = new ArrayList<>();
        for (int at = command.readOptions(args); at < args.length; at++) {
            patterns.add(args[at].toString());
        }
        return command.run(Locator.of(interp), command.join ? List.of(String.join("/", patterns)) : patterns);
    }

    /** Returns where the patterns start. */
    private int readOptions(Value[] args) {
        int at = 1;
        while (at < args.length && args[at].toString().startsWith("-")) {
            String option = OPTIONS.match(args[at++]);
            switch (option) {
                case "--" -> {
                    return at;
                }
                case "-join" -> join = true;
                case "-nocomplain" -> complain = false;
                case "-tails" -> tails = true;
                default -> {
                    if (at == args.length) {
                        throw new TclException("missing argument to \"" + option + "\"", "TCL", "ARGUMENT", "MISSING");
                    }
                    set(option, args[at++]);
                }
            }
        }
        return at;
    }

    private void set(String option, Value value) {
        if (option.equals("-types")) {
            types = new GlobTypes(value.toList());
        } else if (placeOption.isEmpty()) {
            placeOption = option;
            place = value.toString();
        } else if (placeOption.equals(option)) {
            throw error("\"" + option + "\" may only be used once", "BADOPTIONCOMBINATION");
        } else {
            // C Tcl's message does say -dictionary.
            String other = option.equals("-path") ? "-dictionary" : "-path";
            throw error("\"" + option + "\" cannot be used with \"" + other + "\"", "BADOPTIONCOMBINATION");
        }
    }

    private Value run(Locator locator, List<String> patterns) {
        if (tails && placeOption.isEmpty()) {
            throw error("\"-tails\" must be used with either \"-directory\" or \"-path\"", "BADOPTIONCOMBINATION");
        }
        int cut = placeOption.equals("-path") ? place.lastIndexOf('/') + 1 : place.length();
        String prefix = quote(place.substring(cut));
        GlobSearch search = new GlobSearch(locator, types, place.substring(0, cut), tails);
        for (String pattern : patterns) {
            search.add(prefix + pattern);
        }
        if (search.found().isEmpty() && complain) {
            throw error(
                    "no files matched glob pattern" + (patterns.size() == 1 ? "" : "s") + " \"" + (join ? prefix : "")
                            + String.join(" ", patterns) + "\"",
                    "NOMATCH");
        }
        return ListValue.ofStrings(search.found());
    }

    private static String quote(String literal) {
        StringBuilder quoted = new StringBuilder();
        for (int i = 0; i < literal.length(); i++) {
            quoted.append("\\[]*?{}~".indexOf(literal.charAt(i)) >= 0 ? "\\" : "")
                    .append(literal.charAt(i));
        }
        return quoted.toString();
    }

    static TclException error(String message, String cause) {
        return new TclException(message, "TCL", "OPERATION", "GLOB", cause);
    }
}
