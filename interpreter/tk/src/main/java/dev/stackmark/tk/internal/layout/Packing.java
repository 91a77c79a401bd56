package dev.stackmark.tk.internal.layout;

import dev.stackmark.tk.internal.look.Compass;
import dev.stackmark.tk.internal.windows.Window;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packs windows, one after another, against the sides of the space that is left. */
final class Packing extends Layout<Packing.Parcel> {
    static final class Parcel extends Tenant {
        String side = "top";
        String fill = "none";
        Compass anchor = Compass.CENTER;
        boolean expand;

        Parcel(Window window) {
            super(window);
        }

        /** Whether it takes a strip of the width, and so lies left or right. */
        boolean takesWidth() {
            return side.equals("left") || side.equals("right");
        }

        int need(boolean across) {
            return across ? need().width : need().height;
        }
    }

    private Packing(Window container) {
        super(container);
    }

    static Packing of(Window container) {
        return container.attachment(Packing.class, Packing::new);
    }

    /** Null if the window is not packed. */
    static @Nullable Parcel parcelOf(Window window) {
        return window.manager() instanceof Packing packing
                ? packing.tenants.get(packing.windows().indexOf(window))
                : null;
    }

    @Override
    public String name() {
        return "pack";
    }

    @Override
    Dimension measure() {
        return new Dimension(extent(true), extent(false));
    }

    private int extent(boolean across) {
        int taken = 0;
        int extent = 0;
        for (Parcel parcel : tenants) {
            extent = Math.max(extent, taken + parcel.need(across));
            taken += parcel.takesWidth() == across ? parcel.need(across) : 0;
        }
        return extent;
    }

    @Override
    List<Rectangle> arrange(Rectangle inside) {
        Rectangle cavity = new Rectangle(inside);
        List<Rectangle> places = new ArrayList<>();
        for (int i = 0; i < tenants.size(); i++) {
            Parcel parcel = tenants.get(i);
            boolean across = parcel.takesWidth();
            int room = across ? cavity.width : cavity.height;
            int depth = Math.min(room, parcel.need(across) + (parcel.expand ? share(i, across, room) : 0));
            places.add(placeIn(cut(cavity, parcel.side, depth), parcel));
        }
        return places;
    }

    /** The spare room is shared among the windows that expand, as far as that leaves enough for each one that lies across. */
    private int share(int first, boolean across, int room) {
        int left = room;
        int sharers = 0;
        int share = room;
        for (Parcel parcel : tenants.subList(first, tenants.size())) {
            if (parcel.takesWidth() == across) {
                left -= parcel.need(across);
                sharers += parcel.expand ? 1 : 0;
            } else {
                share = Math.min(share, (left - parcel.need(across)) / sharers);
            }
        }
        return Math.max(0, Math.min(share, left / sharers));
    }

    /** Takes a strip off one side of the cavity. */
    private static Rectangle cut(Rectangle cavity, String side, int depth) {
        Rectangle strip = new Rectangle(cavity);
        if (side.equals("left") || side.equals("right")) {
            strip.width = depth;
            cavity.width -= depth;
            strip.x += side.equals("right") ? cavity.width : 0;
            cavity.x += side.equals("left") ? depth : 0;
        } else {
            strip.height = depth;
            cavity.height -= depth;
            strip.y += side.equals("bottom") ? cavity.height : 0;
            cavity.y += side.equals("top") ? depth : 0;
        }
        return strip;
    }

    private static Rectangle placeIn(Rectangle strip, Parcel parcel) {
        Rectangle room = parcel.withoutPadding(strip);
        Dimension size = parcel.size();
        boolean both = parcel.fill.equals("both");
        int width = both || parcel.fill.equals("x") ? room.width : Math.min(size.width, room.width);
        int height = both || parcel.fill.equals("y") ? room.height : Math.min(size.height, room.height);
        return new Rectangle(
                room.x + parcel.anchor.left(room.width - width),
                room.y + parcel.anchor.above(room.height - height),
                width,
                height);
    }
}
