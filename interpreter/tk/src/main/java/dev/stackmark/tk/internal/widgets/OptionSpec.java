package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.words.Resources;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One option of a class of widgets.
 *
 * @param dbName the name in the option database, or for a synonym the option that it stands for
 * @param mayBeEmpty whether an empty value means none
 * @param fixed whether it can be given only when the widget is made
 */
record OptionSpec(
        String name,
        String dbName,
        String dbClass,
        String initial,
        OptionKind kind,
        boolean mayBeEmpty,
        boolean fixed,
        String keywords) {
    /** The options of a class, in the order in which {@code configure} lists them. */
    static Map<String, OptionSpec> tableOf(String widget) {
        Map<String, OptionSpec> table = new LinkedHashMap<>();
        for (String line : Resources.read("options.txt").split("\n", -1)) {
            List<String> words = line.startsWith("#")
                    ? List.of()
                    : TclValue.of(line).asList().stream()
                            .map(TclValue::toString)
                            .toList();
            if (!words.isEmpty() && List.of(words.get(0).split(",", -1)).contains(widget)) {
                table.put(words.get(1), of(words.subList(1, words.size())));
            }
        }
        return Collections.unmodifiableMap(table);
    }

    private static OptionSpec of(List<String> words) {
        if (words.size() == 2) {
            return new OptionSpec(words.get(0), words.get(1), "", "", OptionKind.STRING, false, false, "");
        }
        String kind = words.get(4);
        return new OptionSpec(
                words.get(0),
                words.get(1),
                words.get(2),
                words.get(3),
                OptionKind.valueOf(kind.replaceAll("[?!]", "")),
                kind.contains("?"),
                kind.contains("!"),
                words.size() > 5 ? words.get(5) : "");
    }

    boolean isSynonym() {
        return dbName.startsWith("-");
    }

    String accept(Application app, String text) {
        return mayBeEmpty && text.isEmpty() ? text : kind.accept(app, this, text);
    }
}
