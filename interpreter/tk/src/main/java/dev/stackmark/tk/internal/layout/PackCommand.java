package dev.stackmark.tk.internal.layout;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.look.Compass;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code pack}. */
public final class PackCommand {
    private static final Choice SUBCOMMANDS = new Choice("option", "configure content forget info propagate slaves");
    private static final Choice OPTIONS =
            new Choice("option", "-after -anchor -before -expand -fill -in -ipadx -ipady -padx -pady -side");
    private static final Choice SIDES = new Choice("side", "top bottom left right");

    private final Application app;

    public PackCommand(Application app) {
        this.app = app;
    }

    public Object run(Arguments words) {
        if (words.size() > 0 && words.text(0).startsWith(".")) {
            return configure(words);
        }
        words.require(2, Arguments.ANY, "option arg ?arg ...?");
        String subcommand = SUBCOMMANDS.match(words.text(0));
        Arguments rest = words.after(subcommand);
        return switch (subcommand) {
            case "configure" -> configure(rest);
            case "forget" -> forget(rest);
            case "info" -> info(rest);
            case "propagate" -> Packing.of(app.window(rest.text(0))).propagate(rest);
            default -> {
                rest.require(1, 1, "window");
                yield Packing.of(app.window(rest.text(0))).windows();
            }
        };
    }

    private Object forget(Arguments words) {
        for (String path : words.textsFrom(0)) {
            Window window = app.find(path);
            if (window != null && window.manager() instanceof Packing packing) {
                packing.release(window);
            }
        }
        return "";
    }

    private Object info(Arguments words) {
        words.require(1, 1, "window");
        Packing.Parcel parcel = packed(words.text(0));
        List<Object> info = new ArrayList<>(List.of(
                "-in",
                packingOf(parcel).container,
                "-anchor",
                parcel.anchor,
                "-expand",
                parcel.expand,
                "-fill",
                parcel.fill));
        info.addAll(parcel.describePadding());
        info.addAll(List.of("-side", parcel.side));
        return info;
    }

    private Packing.Parcel packed(String path) {
        Packing.Parcel parcel = Packing.parcelOf(app.window(path));
        if (parcel == null) {
            throw new TclError("window \"" + path + "\" isn't packed", "TK", "PACK", "NOT_PACKED");
        }
        return parcel;
    }

    private static Packing packingOf(Packing.Parcel parcel) {
        return (Packing) Objects.requireNonNull(parcel.window.manager());
    }

    /** A place in the packing order of a container: before {@code next}, or at the end. */
    private record Position(Packing packing, Packing.@Nullable Parcel next) {
        static Position after(Packing.Parcel parcel) {
            List<Packing.Parcel> order = packingOf(parcel).tenants;
            int next = order.indexOf(parcel) + 1;
            return new Position(packingOf(parcel), next < order.size() ? order.get(next) : null);
        }
    }

    private Object configure(Arguments words) {
        int count = 0;
        while (count < words.size() && words.text(count).startsWith(".")) {
            count++;
        }
        if (count == 0) {
            throw new TclError(
                    "bad argument \"" + words.text(0) + "\": must be name of window", "TK", "VALUE", "WINDOW_PATH");
        }
        Packing.Parcel previous = null;
        for (int i = 0; i < count; i++) {
            Window window = app.window(words.text(i));
            if (window.asToplevel() != null) {
                throw new TclError(
                        "can't pack \"" + window + "\": it's a top-level window", "TK", "GEOMETRY", "TOPLEVEL");
            }
            Packing.Parcel known = Packing.parcelOf(window);
            Packing.Parcel parcel = known != null ? known : new Packing.Parcel(window);
            Position position = setOptions(parcel, words, count);
            if (position != null) {
                put(parcel, previous == null ? position : Position.after(previous));
            } else if (known == null) {
                put(parcel, new Position(Packing.of(Objects.requireNonNull(window.parent)), null));
            } else {
                packingOf(parcel).requestChanged();
            }
            previous = parcel;
        }
        return "";
    }

    private static void put(Packing.Parcel parcel, Position position) {
        if (position.packing.container.equals(parcel.window)) {
            throw new TclError("can't pack " + parcel.window + " inside itself", "TK", "GEOMETRY", "SELF");
        }
        position.packing.check(parcel.window, "pack");
        position.packing.insert(parcel, position.next);
    }

    /** Gives the position that the options ask for, if any. */
    private @Nullable Position setOptions(Packing.Parcel parcel, Arguments words, int first) {
        Position position = null;
        for (int i = first; i < words.size(); i += 2) {
            if (i + 1 == words.size()) {
                throw new TclError(
                        "extra option \"" + words.text(i) + "\" (option with no value?)",
                        "TK",
                        "PACK",
                        "BAD_PARAMETER");
            }
            String option = OPTIONS.match(words.text(i));
            String text = words.text(i + 1);
            switch (option) {
                case "-after" -> position = Position.after(packed(text));
                case "-before" -> position = new Position(packingOf(packed(text)), packed(text));
                case "-in" -> position = new Position(Packing.of(app.window(text)), null);
                case "-anchor" -> parcel.anchor = Compass.parse(text);
                case "-expand" -> parcel.expand = words.get(i + 1).asBoolean();
                case "-fill" -> parcel.fill = fill(text);
                case "-side" -> parcel.side = SIDES.match(text);
                default -> parcel.setPadding(option, words.get(i + 1));
            }
        }
        return position;
    }

    private static String fill(String style) {
        if (!List.of("none", "x", "y", "both").contains(style)) {
            throw new TclError("bad fill style \"" + style + "\": must be none, x, y, or both", "TK", "VALUE", "FILL");
        }
        return style;
    }
}
