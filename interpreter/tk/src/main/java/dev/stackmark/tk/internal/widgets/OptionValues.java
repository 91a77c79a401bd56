package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.look.Colors;
import dev.stackmark.tk.internal.look.Typeface;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of one widget's options. */
final class OptionValues {
    private final Window window;
    private final Map<String, OptionSpec> table;
    private Map<String, String> values = new HashMap<>();
    private @Nullable Typeface font;
    private String fontDescription = "";

    OptionValues(Window window, Map<String, OptionSpec> table) {
        this.window = window;
        this.table = table;
    }

    /** Gives each option its value from the option database, or else its default. */
    void initialize() {
        for (OptionSpec option : table.values()) {
            if (option.isSynonym()) {
                continue;
            }
            String stored = window.app.options.get(window, option.dbName(), option.dbClass());
            try {
                values.put(option.name(), stored == null ? option.initial() : option.accept(window.app, stored));
            } catch (TclError error) {
                throw error.addContext("database entry for \"" + option.name() + "\" in widget \"" + window + "\"");
            }
        }
    }

    /** The option that a word names or begins, through any synonym. */
    OptionSpec find(String word) {
        List<String> found = Choice.startingWith(word, table.keySet());
        if (found.size() != 1) {
            throw new TclError("unknown option \"" + word + "\"", "TK", "LOOKUP", "OPTION", word);
        }
        OptionSpec option = Objects.requireNonNull(table.get(found.get(0)));
        return option.isSynonym() ? find(option.dbName()) : option;
    }

    /** Sets the options in {@code words[first..]}, and runs {@code adopt}. If either fails, all is as it was. */
    void change(Arguments words, int first, boolean creating, Runnable adopt) {
        Map<String, String> old = values;
        Map<String, String> changed = new HashMap<>(old);
        for (int i = first; i < words.size(); i += 2) {
            OptionSpec option = find(words.text(i));
            if (option.fixed() && !creating) {
                throw new TclError(
                        "can't modify " + option.name() + " option after widget is created",
                        "TK",
                        "FRAME",
                        "CREATE_ONLY");
            }
            if (i + 1 == words.size()) {
                throw new TclError("value for \"" + words.text(i) + "\" missing", "TK", "VALUE_MISSING");
            }
            try {
                changed.put(option.name(), option.accept(window.app, words.text(i + 1)));
            } catch (TclError error) {
                throw error.addContext("processing \"" + words.text(i) + "\" option");
            }
        }
        values = changed;
        try {
            adopt.run();
        } catch (TclError refused) {
            values = old;
            if (!creating && !window.isDestroyed()) {
                adopt.run();
            }
            throw refused;
        }
    }

    List<List<String>> describeAll() {
        return table.values().stream().map(this::describe).toList();
    }

    List<String> describe(OptionSpec option) {
        return option.isSynonym()
                ? List.of(option.name(), option.dbName())
                : List.of(option.name(), option.dbName(), option.dbClass(), option.initial(), text(option.name()));
    }

    /** Empty for an option that this class of widgets does not have. */
    String text(String name) {
        return values.getOrDefault(name, "");
    }

    boolean is(String name, String value) {
        return text(name).equals(value);
    }

    void set(String name, String value) {
        values.put(name, value);
    }

    int integer(String name) {
        return TclValue.of(text(name)).asInt();
    }

    /** Never negative. */
    int pixels(String name) {
        return Math.max(0, window.app.display.pixels(text(name)));
    }

    /** The colour of the first of these options that is not empty. */
    Color color(String... names) {
        return Colors.parse(Stream.of(names)
                .map(this::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("#d9d9d9"));
    }

    Typeface font() {
        if (font == null || !is("-font", fontDescription)) {
            fontDescription = text("-font");
            font = Typeface.parse(window.app.display, fontDescription);
        }
        return font;
    }
}
