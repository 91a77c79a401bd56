package dev.stackmark.tk.internal.images;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclRegistration;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The images of an application, and the command {@code image}. */
public final class Images {
    private static final Choice SUBCOMMANDS = new Choice("option", "create delete height inuse names type types width");

    private record Named(Photo photo, TclRegistration command) {}

    private final Interpreter tcl;
    private final Map<String, Named> images = new LinkedHashMap<>();

    /** What to call when an image changes, and the name of that image. A widget keeps the name even if the image goes. */
    private final Map<Runnable, String> users = new LinkedHashMap<>();

    private int lastNumber;

    public Images(Interpreter tcl) {
        this.tcl = tcl;
    }

    public @Nullable Photo find(String name) {
        Named image = images.get(name);
        return image == null ? null : image.photo;
    }

    public Photo require(String name) {
        return named(name).photo;
    }

    private Named named(String name) {
        Named image = images.get(name);
        if (image == null) {
            throw new TclError("image \"" + name + "\" doesn't exist", "TK", "LOOKUP", "IMAGE", name);
        }
        return image;
    }

    /** Has {@code user} run whenever this image changes, and no other. An empty name stands for none. */
    public void follow(Runnable user, String name) {
        if (name.isEmpty()) {
            users.remove(user);
        } else {
            users.put(user, name);
        }
    }

    private void changed(String name) {
        List.copyOf(users.keySet()).stream()
                .filter(user -> name.equals(users.get(user)))
                .forEach(Runnable::run);
    }

    public Object run(Arguments words) {
        words.require(1, Arguments.ANY, "option ?args?");
        String subcommand = SUBCOMMANDS.match(words.text(0));
        Arguments rest = words.after(subcommand);
        switch (subcommand) {
            case "create" -> {
                return create(rest);
            }
            case "delete" -> {
                rest.textsFrom(0).forEach(name -> named(name).command.close());
                return "";
            }
            case "names", "types" -> {
                rest.require(0, 0, "");
                return subcommand.equals("names") ? images.keySet() : "photo";
            }
            default -> rest.require(1, 1, "name");
        }
        Rectangle area = require(rest.text(0)).area();
        return switch (subcommand) {
            case "height" -> area.height;
            case "width" -> area.width;
            case "inuse" -> users.containsValue(rest.text(0));
            default -> "photo";
        };
    }

    private String create(Arguments words) {
        words.require(1, Arguments.ANY, "type ?name? ?-option value ...?");
        if (!words.text(0).equals("photo")) {
            throw new TclError(
                    "image type \"" + words.text(0) + "\" doesn't exist", "TK", "LOOKUP", "IMAGE_TYPE", words.text(0));
        }
        boolean unnamed = words.size() == 1 || words.text(1).startsWith("-");
        String name = unnamed ? freeName() : words.text(1);
        if (name.equals(".")) {
            throw new TclError("images may not be named the same as the main window", "TK", "IMAGE", "SMASH_MAIN");
        }
        var command = new PhotoCommand(tcl, name, new Photo(() -> changed(name)));
        command.configure(words, unnamed ? 1 : 2);
        TclRegistration registration = tcl.define(
                name,
                (interpreter, arguments) -> command.run(new Arguments(name, arguments)),
                () -> deleted(name, command.photo));
        images.put(name, new Named(command.photo, registration));
        changed(name);
        return name;
    }

    private void deleted(String name, Photo photo) {
        if (photo.equals(find(name))) {
            images.remove(name);
            changed(name);
        }
    }

    private String freeName() {
        String name;
        do {
            name = "image" + ++lastNumber;
        } while (!tcl.call("::info", "commands", "::" + name).toString().isEmpty());
        return name;
    }
}
