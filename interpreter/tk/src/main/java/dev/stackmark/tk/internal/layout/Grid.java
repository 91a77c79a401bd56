package dev.stackmark.tk.internal.layout;

import dev.stackmark.tk.internal.look.Compass;
import dev.stackmark.tk.internal.windows.Window;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arranges windows in rows and columns. */
final class Grid extends Layout<Grid.Cell> {
    /** It outlasts {@code grid remove}. */
    static final class Cell extends Tenant {
        /** Negative until the window is first placed. */
        int column = -1;

        int row = -1;
        int columnSpan = 1;
        int rowSpan = 1;
        String sticky = "";

        @Nullable
        Grid last;

        Cell(Window window) {
            super(window);
        }

        static Cell of(Window window) {
            return window.attachment(Cell.class, Cell::new);
        }

        void reset() {
            column = -1;
            row = -1;
            columnSpan = 1;
            rowSpan = 1;
            sticky = "";
            last = null;
            padX = Padding.NONE;
            padY = Padding.NONE;
            innerX = 0;
            innerY = 0;
        }

        Axis.Demand demand(boolean across) {
            return across
                    ? new Axis.Demand(column, column + columnSpan, need().width)
                    : new Axis.Demand(row, row + rowSpan, need().height);
        }
    }

    Compass anchor = Compass.NW;

    private final Axis columns = new Axis();
    private final Axis rows = new Axis();

    private Grid(Window container) {
        super(container);
    }

    static Grid of(Window container) {
        return container.attachment(Grid.class, Grid::new);
    }

    @Override
    public String name() {
        return "grid";
    }

    Axis axis(boolean across) {
        return across ? columns : rows;
    }

    /** The number of columns or rows up to the last that has a window. */
    int occupied(boolean across) {
        return tenants.stream().mapToInt(cell -> cell.demand(across).to()).max().orElse(0);
    }

    private int[] smallestEdges(boolean across) {
        return axis(across)
                .edges(tenants.stream().map(cell -> cell.demand(across)).toList());
    }

    /** Where the edges of the columns or rows are in the container. */
    int[] edges(boolean across) {
        Rectangle inside = inside();
        int[] edges = smallestEdges(across);
        int room = across ? inside.width : inside.height;
        axis(across).fit(edges, room);
        int spare = room - edges[edges.length - 1];
        int start = across ? inside.x + anchor.left(spare) : inside.y + anchor.above(spare);
        return Arrays.stream(edges).map(edge -> edge + start).toArray();
    }

    @Override
    Dimension measure() {
        int[] across = smallestEdges(true);
        int[] down = smallestEdges(false);
        return new Dimension(across[across.length - 1], down[down.length - 1]);
    }

    @Override
    List<Rectangle> arrange(Rectangle inside) {
        int[] xs = edges(true);
        int[] ys = edges(false);
        return tenants.stream().map(cell -> placeOf(cell, xs, ys)).toList();
    }

    private static Rectangle placeOf(Cell cell, int[] xs, int[] ys) {
        int x = xs[cell.column];
        int y = ys[cell.row];
        Rectangle room = cell.withoutPadding(
                new Rectangle(x, y, xs[cell.column + cell.columnSpan] - x, ys[cell.row + cell.rowSpan] - y));
        int spareWidth = Math.max(0, room.width - cell.size().width);
        int spareHeight = Math.max(0, room.height - cell.size().height);
        boolean north = cell.sticky.contains("n");
        boolean east = cell.sticky.contains("e");
        boolean south = cell.sticky.contains("s");
        boolean west = cell.sticky.contains("w");
        return new Rectangle(
                room.x + (west ? 0 : east ? spareWidth : spareWidth / 2),
                room.y + (north ? 0 : south ? spareHeight : spareHeight / 2),
                room.width - (west && east ? 0 : spareWidth),
                room.height - (north && south ? 0 : spareHeight));
    }
}
