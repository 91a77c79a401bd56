package dev.stackmark.tk.internal.commands;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import dev.stackmark.tk.internal.words.TclFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** {@code option}. */
final class OptionCommand {
    private static final Choice SUBCOMMANDS = new Choice("option", "add clear get readfile");
    private static final List<String> LEVELS = List.of("widgetDefault", "startupFile", "userDefault", "interactive");
    private static final int LEVEL_STEP = 20;

    private OptionCommand() {}

    static Object run(Application app, Arguments words) {
        words.require(1, Arguments.ANY, "cmd arg ?arg ...?");
        String subcommand = SUBCOMMANDS.match(words.text(0));
        Arguments rest = words.after(subcommand);
        switch (subcommand) {
            case "add" -> {
                rest.require(2, 3, "pattern value ?priority?");
                app.options.add(rest.text(0), rest.text(1), priority(rest, 2));
            }
            case "clear" -> {
                rest.require(0, 0, "");
                app.options.clear();
            }
            case "get" -> {
                rest.require(3, 3, "window name class");
                return Objects.toString(app.options.get(app.window(rest.text(0)), rest.text(1), rest.text(2)), "");
            }
            default -> {
                rest.require(1, 2, "fileName ?priority?");
                int priority = priority(rest, 1);
                if (app.tcl.isSafe()) {
                    throw new TclError(
                            "can't read options from a file in a safe interpreter", "TK", "SAFE", "OPTION_FILE");
                }
                app.options.addAll(new String(TclFiles.read(app.tcl, rest.text(0)), StandardCharsets.UTF_8), priority);
            }
        }
        return "";
    }

    private static int priority(Arguments words, int index) {
        String word = index < words.size() ? words.text(index) : "interactive";
        List<String> named = Choice.startingWith(word, LEVELS);
        if (named.size() == 1) {
            return LEVEL_STEP * (LEVELS.indexOf(named.get(0)) + 1);
        }
        if (!word.matches("\\d\\d?|100")) {
            throw new TclError(
                    "bad priority level \"" + word + "\": must be " + String.join(", ", LEVELS)
                            + ", or a number between 0 and 100",
                    "TK",
                    "VALUE",
                    "PRIORITY");
        }
        return Integer.parseInt(word);
    }
}
