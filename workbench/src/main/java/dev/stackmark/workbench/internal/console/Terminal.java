package dev.stackmark.workbench.internal.console;

import java.util.Map;

/** What the device behind standard error can show. */
record Terminal(boolean redraws, boolean colours, int columns) {
    private static final int DEFAULT_COLUMNS = 80;

    /** Java cannot ask whether standard error is a terminal, so the launcher passes its width when it is one. */
    static Terminal standardError() {
        return of(Integer.getInteger("stackmark.terminal", -1), System.getenv());
    }

    /** The width is negative off a terminal, and zero when it is unknown. */
    static Terminal of(int columns, Map<String, String> environment) {
        boolean redraws = columns >= 0 && !"dumb".equals(environment.get("TERM"));
        boolean colours = redraws && environment.getOrDefault("NO_COLOR", "").isEmpty();
        return new Terminal(redraws, colours, columns > 0 ? columns : DEFAULT_COLUMNS);
    }

    String yellow(String text) {
        return paint(33, text);
    }

    String red(String text) {
        return paint(31, text);
    }

    private String paint(int colour, String text) {
        return colours ? "\u001b[" + colour + "m" + text + "\u001b[0m" : text;
    }
}
