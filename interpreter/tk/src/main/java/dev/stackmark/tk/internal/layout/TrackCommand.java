package dev.stackmark.tk.internal.layout;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.util.List;
import java.util.stream.IntStream;

/** One call of {@code grid columnconfigure} or {@code grid rowconfigure}. */
final class TrackCommand {
    private static final Choice OPTIONS = new Choice("option", "-minsize -pad -uniform -weight");

    private final Application app;
    private final Grid grid;
    private final boolean across;
    private final Arguments words;

    TrackCommand(Application app, boolean across, Arguments words) {
        if (words.size() < 2 || (words.size() > 3 && words.size() % 2 != 0)) {
            throw words.usageError("master index ?-option value ...?");
        }
        this.app = app;
        this.grid = Grid.of(app.window(words.text(0)));
        this.across = across;
        this.words = words;
    }

    Object run() {
        List<TclValue> indices = words.get(1).asList();
        if (indices.isEmpty()) {
            throw new TclError("no " + (across ? "column" : "row") + " indices specified", "TK", "GRID", "NO_INDEX");
        }
        if (words.size() <= 3) {
            return query(indices);
        }
        grid.requestChanged();
        for (TclValue index : indices) {
            for (int each : tracksOf(index)) {
                for (int i = 2; i < words.size(); i += 2) {
                    set(grid.axis(across).configure(each), words.text(i), words.get(i + 1));
                }
            }
        }
        return "";
    }

    private Object query(List<TclValue> indices) {
        if (indices.size() > 1) {
            throw new TclError("must specify a single element on retrieval", "TK", "GRID", "USAGE");
        }
        Axis.Track track;
        try {
            track = grid.axis(across).track(indices.get(0).asInt());
        } catch (TclError error) {
            throw new TclError(
                    error.getMessage() + " (when retrieving options only integer indices are allowed)",
                    "TK",
                    "GRID",
                    "INDEX_FORMAT");
        }
        List<Object> all = List.of(
                "-minsize", track.minimum, "-pad", track.pad, "-uniform", track.uniform, "-weight", track.weight);
        return words.size() == 2
                ? all
                : all.get(2 * List.of("-minsize", "-pad", "-uniform", "-weight").indexOf(OPTIONS.match(words.text(2)))
                        + 1);
    }

    private int[] tracksOf(TclValue index) {
        String text = index.toString();
        Window window = app.find(text);
        if (window != null && !grid.equals(window.manager())) {
            throw new TclError(
                    "the window \"" + text + "\" is not managed by \"" + grid.container + "\"",
                    "TK",
                    "GRID",
                    "NOT_MASTER");
        }
        if (window != null || text.equals("all")) {
            return grid.tenants.stream()
                    .filter(cell -> window == null || cell.window.equals(window))
                    .map(cell -> cell.demand(across))
                    .flatMapToInt(span -> IntStream.range(span.from(), span.to()))
                    .toArray();
        }
        int number;
        try {
            number = index.asInt();
        } catch (TclError notANumber) {
            throw new TclError("illegal index \"" + text + "\"", "TK", "VALUE", "GRID_INDEX");
        }
        if (number < 0 || number >= GridRow.MOST_TRACKS) {
            throw new TclError("\"" + text + "\" is out of range", "TK", "GRID", "INDEX_RANGE");
        }
        return new int[] {number};
    }

    private void set(Axis.Track track, String word, TclValue value) {
        switch (OPTIONS.match(word)) {
            case "-minsize" -> track.minimum = app.display.pixels(value.toString());
            case "-pad" -> track.pad = nonNegative(word, app.display.pixels(value.toString()));
            case "-weight" -> track.weight = nonNegative(word, value.asInt());
            default -> track.uniform = value.toString();
        }
    }

    private static int nonNegative(String option, int number) {
        if (number < 0) {
            throw new TclError("invalid arg \"" + option + "\": should be non-negative", "TK", "GRID", "NEG_INDEX");
        }
        return number;
    }
}
