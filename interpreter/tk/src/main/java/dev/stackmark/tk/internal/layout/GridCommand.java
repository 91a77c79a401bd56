package dev.stackmark.tk.internal.layout;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.look.Compass;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** {@code grid}. */
public final class GridCommand {
    private static final Choice SUBCOMMANDS = new Choice(
            "option",
            "anchor bbox columnconfigure configure content forget info location propagate remove rowconfigure size slaves");
    private static final Choice FILTERS = new Choice("option", "-column -row");

    private final Application app;

    public GridCommand(Application app) {
        this.app = app;
    }

    public Object run(Arguments words) {
        if (words.size() > 0 && words.text(0).matches("(?s)[.x^].*")) {
            return configure(words);
        }
        words.require(2, Arguments.ANY, "option arg ?arg ...?");
        String subcommand = SUBCOMMANDS.match(words.text(0));
        Arguments rest = words.after(subcommand);
        return switch (subcommand) {
            case "anchor" -> anchor(rest);
            case "bbox" -> boundingBox(rest);
            case "columnconfigure", "rowconfigure" -> new TrackCommand(app, subcommand.startsWith("c"), rest).run();
            case "configure" -> configure(rest);
            case "forget", "remove" -> remove(rest, subcommand.equals("forget"));
            case "info" -> info(rest);
            case "location" -> location(rest);
            case "propagate" -> grid(rest).propagate(rest);
            case "size" -> size(rest);
            default -> contents(rest);
        };
    }

    private Grid grid(Arguments words) {
        return Grid.of(app.window(words.text(0)));
    }

    private Object configure(Arguments words) {
        new GridRow(app, words).apply();
        return "";
    }

    private Object anchor(Arguments words) {
        words.require(1, 2, "window ?anchor?");
        Grid grid = grid(words);
        if (words.size() == 1) {
            return grid.anchor;
        }
        grid.anchor = Compass.parse(words.text(1));
        grid.requestChanged();
        return "";
    }

    private Object boundingBox(Arguments words) {
        if (words.size() != 1 && words.size() != 3 && words.size() != 5) {
            throw words.usageError("master ?column row ?column row??");
        }
        int[] xs = grid(words).edges(true);
        int[] ys = grid(words).edges(false);
        if (xs.length == 1 || ys.length == 1) {
            return List.of(0, 0, 0, 0);
        }
        int last = words.size() - 2;
        int[] across = words.size() == 1 ? range(xs, 0, xs.length) : range(xs, words.integer(1), words.integer(last));
        int[] down = words.size() == 1 ? range(ys, 0, ys.length) : range(ys, words.integer(2), words.integer(last + 1));
        return List.of(across[0], down[0], across[1] - across[0], down[1] - down[0]);
    }

    /** The outer edges of the tracks from one to another. */
    private static int[] range(int[] edges, long one, long other) {
        return Stream.of(Math.min(one, other), Math.max(one, other) + 1)
                .mapToInt(edge -> edges[(int) Math.max(0, Math.min(edge, edges.length - 1))])
                .toArray();
    }

    private Object location(Arguments words) {
        words.require(3, 3, "master x y");
        Grid grid = grid(words);
        return List.of(trackAt(grid.edges(true), words.text(1)), trackAt(grid.edges(false), words.text(2)));
    }

    private long trackAt(int[] edges, String distance) {
        int at = app.display.pixels(distance);
        return at < edges[0] || edges.length == 1
                ? -1
                : Arrays.stream(edges).skip(1).filter(edge -> edge < at).count();
    }

    private Object remove(Arguments words, boolean forget) {
        for (String path : words.textsFrom(0)) {
            Window window = app.window(path);
            if (window.manager() instanceof Grid grid) {
                grid.release(window);
            }
            if (forget && !(window.manager() instanceof Grid)) {
                Grid.Cell.of(window).reset();
            }
        }
        return "";
    }

    private Object info(Arguments words) {
        words.require(1, 1, "window");
        Window window = app.window(words.text(0));
        List<Object> info = new ArrayList<>();
        if (window.manager() instanceof Grid grid) {
            Grid.Cell cell = Grid.Cell.of(window);
            info.addAll(List.of("-in", grid.container, "-column", cell.column, "-row", cell.row));
            info.addAll(List.of("-columnspan", cell.columnSpan, "-rowspan", cell.rowSpan));
            info.addAll(cell.describePadding());
            info.addAll(List.of("-sticky", cell.sticky));
        }
        return info;
    }

    private Object size(Arguments words) {
        words.require(1, 1, "window");
        Grid grid = grid(words);
        return Stream.of(true, false)
                .map(across -> grid.axis(across).count(grid.occupied(across)))
                .toList();
    }

    private Object contents(Arguments words) {
        if (words.size() % 2 == 0) {
            throw words.usageError("window ?-option value ...?");
        }
        List<Grid.Cell> cells = new ArrayList<>(grid(words).tenants);
        for (int i = 1; i < words.size(); i += 2) {
            boolean across = FILTERS.match(words.text(i)).equals("-column");
            int track = words.integer(i + 1);
            if (track < 0) {
                throw new TclError(track + " is an invalid value: should NOT be < 0", "TK", "GRID", "NEG_INDEX");
            }
            cells.removeIf(cell -> track < cell.demand(across).from()
                    || track >= cell.demand(across).to());
        }
        return cells.stream().map(cell -> cell.window).toList();
    }
}
