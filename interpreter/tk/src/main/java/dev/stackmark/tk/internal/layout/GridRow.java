package dev.stackmark.tk.internal.layout;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of {@code grid configure}: a row of windows and shortcuts, and the options for them all. */
final class GridRow {
    static final int MOST_TRACKS = 10_000;

    private static final Choice OPTIONS =
            new Choice("option", "-column -columnspan -in -ipadx -ipady -padx -pady -row -rowspan -sticky");

    private final Application app;
    private final Arguments words;
    private final List<String> places = new ArrayList<>();
    private @Nullable Grid grid;
    private int row = -1;

    GridRow(Application app, Arguments words) {
        this.app = app;
        this.words = words;
        for (String word : words.textsFrom(0)) {
            if (word.length() > 1 && word.startsWith("-")) {
                break;
            }
            checkPlace(word);
            places.add(word);
        }
        if ((words.size() - places.size()) % 2 != 0) {
            throw new TclError("extra option or option with no value", "TK", "GRID", "BAD_PARAMETER");
        }
    }

    private void checkPlace(String word) {
        if (word.startsWith(".")) {
            app.window(word);
        } else if (word.length() > 1) {
            throw new TclError(
                    "unexpected parameter \"" + word + "\" in configure list: should be window name or option",
                    "TK",
                    "GRID",
                    "BAD_PARAMETER");
        } else if (word.equals("-") && (places.isEmpty() || "x^".contains(places.get(places.size() - 1)))) {
            throw new TclError("must specify window before shortcut '-'", "TK", "GRID", "SHORTCUT_USAGE");
        } else if (word.isEmpty() || !"-x^".contains(word)) {
            throw new TclError(
                    "invalid window shortcut, \"" + word + "\" should be '-', 'x', or '^'",
                    "TK",
                    "GRID",
                    "SHORTCUT_USAGE");
        }
    }

    void apply() {
        for (int i = places.size(); i < words.size(); i += 2) {
            switch (OPTIONS.match(words.text(i))) {
                case "-in" -> grid = Grid.of(app.window(words.text(i + 1)));
                case "-row" -> row = number("-row", words.get(i + 1));
                default -> {}
            }
        }
        Grid first = grid != null ? grid : firstGrid();
        int usualRow = row >= 0 ? row : first == null ? 0 : first.occupied(false);
        int column = 0;
        List<Integer> extended = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i).startsWith(".")) {
                Grid.Cell cell = put(app.window(places.get(i)), usualRow, column, dashesAfter(i));
                column = cell.column + cell.columnSpan;
            } else if (places.get(i).equals("^")) {
                extended.add(column++);
            } else if (places.get(i).equals("x")) {
                column++;
            }
        }
        if (first == null) {
            throw new TclError(
                    extended.isEmpty() ? "can't determine master window" : "can't use '^', cant find master",
                    "TK",
                    "GRID",
                    "SHORTCUT_USAGE");
        }
        extend(first, extended, usualRow);
    }

    private @Nullable Grid firstGrid() {
        return places.stream()
                .filter(word -> word.startsWith("."))
                .findFirst()
                .map(path -> usualGrid(app.window(path)))
                .orElse(null);
    }

    /** Where the window is or was, and otherwise its parent. */
    private static Grid usualGrid(Window window) {
        if (window.asToplevel() != null) {
            throw new TclError(
                    "can't manage \"" + window + "\": it's a top-level window", "TK", "GEOMETRY", "TOPLEVEL");
        }
        Grid last = Grid.Cell.of(window).last;
        return last != null && !last.container.isDestroyed() ? last : Grid.of(Objects.requireNonNull(window.parent));
    }

    private int dashesAfter(int index) {
        return (int) places.stream().skip(index + 1L).takeWhile("-"::equals).count();
    }

    private Grid.Cell put(Window window, int usualRow, int usualColumn, int dashes) {
        Grid usual = usualGrid(window);
        Grid.Cell cell = Grid.Cell.of(window);
        Grid target = grid != null ? grid : cell.last != null ? usual : Objects.requireNonNull(firstGrid());
        if (target.container.equals(window)) {
            throw new TclError("window can't be managed in itself", "TK", "GEOMETRY", "SELF");
        }
        for (int i = places.size(); i < words.size(); i += 2) {
            set(cell, OPTIONS.match(words.text(i)), words.get(i + 1));
        }
        target.check(window, "put");
        int column = cell.column < 0 ? usualColumn : cell.column;
        int top = cell.row < 0 ? usualRow : cell.row;
        requireInBounds("column", column, cell.columnSpan + dashes);
        requireInBounds("row", top, cell.rowSpan);
        cell.column = column;
        cell.row = top;
        cell.columnSpan += dashes;
        cell.last = target;
        // The newest is listed first.
        target.insert(
                cell,
                target.tenants.contains(cell)
                        ? cell
                        : target.tenants.stream().findFirst().orElse(null));
        return cell;
    }

    private static void set(Grid.Cell cell, String option, TclValue value) {
        switch (option) {
            case "-column" -> cell.column = requireInBounds("column", number(option, value), cell.columnSpan);
            case "-row" -> cell.row = requireInBounds("row", number(option, value), cell.rowSpan);
            case "-columnspan" -> cell.columnSpan = requireInBounds("column", number(option, value), cell.column);
            case "-rowspan" -> cell.rowSpan = requireInBounds("row", number(option, value), cell.row);
            case "-sticky" -> cell.sticky = sticky(value.toString());
            case "-in" -> {}
            default -> cell.setPadding(option, value);
        }
        if (cell.window.manager() instanceof Grid current) {
            current.requestChanged();
        }
    }

    private static int requireInBounds(String noun, int number, int plus) {
        if ((long) number + Math.max(0, plus) >= MOST_TRACKS) {
            throw new TclError(noun + " out of bounds", "TK", "GRID", "BAD_" + noun.toUpperCase(Locale.ROOT));
        }
        return number;
    }

    private static int number(String option, TclValue value) {
        boolean span = option.endsWith("span");
        int number;
        try {
            number = value.asInt();
        } catch (TclError notANumber) {
            number = -1;
        }
        if (number < (span ? 1 : 0)) {
            throw new TclError(
                    "bad " + option.substring(1) + " value \"" + value + "\": must be a "
                            + (span ? "positive" : "non-negative") + " integer",
                    "TK",
                    "VALUE",
                    span ? "SPAN" : option.equals("-row") ? "POSITIVE_INT" : "COLUMN");
        }
        return number;
    }

    private static String sticky(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (!lower.matches("[nesw,\\s]*")) {
            throw new TclError(
                    "bad stickyness value \"" + text + "\": must be a string containing n, e, s, and/or w",
                    "TK",
                    "VALUE",
                    "STICKY");
        }
        return Stream.of("n", "e", "s", "w").filter(lower::contains).collect(Collectors.joining());
    }

    /** Makes the windows above these columns reach into this row. */
    private static void extend(Grid target, List<Integer> columns, int row) {
        while (!columns.isEmpty()) {
            int column = columns.get(0);
            Grid.Cell above = target.tenants.stream()
                    .filter(cell -> cell.column == column && cell.row + cell.rowSpan == row)
                    .filter(cell -> columns.size() >= cell.columnSpan
                            && columns.get(cell.columnSpan - 1) == column + cell.columnSpan - 1)
                    .findFirst()
                    .orElseThrow(() ->
                            new TclError("can't find slave to extend with \"^\"", "TK", "GRID", "SHORTCUT_USAGE"));
            above.rowSpan++;
            columns.subList(0, above.columnSpan).clear();
            target.requestChanged();
        }
    }
}
