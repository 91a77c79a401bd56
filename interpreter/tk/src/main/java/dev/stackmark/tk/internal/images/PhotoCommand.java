package dev.stackmark.tk.internal.images;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.look.Colors;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import dev.stackmark.tk.internal.words.TclFiles;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The command of one photo image. */
final class PhotoCommand {
    private static final Choice SUBCOMMANDS =
            new Choice("option", "blank cget configure data get put transparency write");
    private static final List<String> OPTIONS = List.of("-data", "-format", "-file", "-height", "-width");
    private static final int OPAQUE = 0xff00_0000;

    final Photo photo;
    private final Interpreter tcl;
    private final String name;
    private final Map<String, TclValue> settings = new HashMap<>();

    PhotoCommand(Interpreter tcl, String name, Photo photo) {
        this.tcl = tcl;
        this.name = name;
        this.photo = photo;
    }

    Object run(Arguments words) {
        words.require(1, Arguments.ANY, "option ?arg ...?");
        String subcommand = SUBCOMMANDS.match(words.text(0));
        Arguments rest = words.after(subcommand);
        return switch (subcommand) {
            case "blank" -> {
                rest.require(0, 0, "");
                photo.blank();
                yield "";
            }
            case "cget" -> {
                rest.require(1, 1, "option");
                yield describe(option(rest.text(0))).get(4);
            }
            case "configure" ->
                rest.size() == 0
                        ? OPTIONS.stream().map(this::describe).toList()
                        : rest.size() == 1 ? describe(option(rest.text(0))) : configure(rest, 0);
            case "data" -> data(rest);
            case "get" -> {
                rest.require(2, 2, "x y");
                Color color = new Color(pixel(rest, "get"));
                yield List.of(color.getRed(), color.getGreen(), color.getBlue());
            }
            case "put" -> put(rest);
            case "transparency" -> transparency(rest);
            default -> write(rest);
        };
    }

    private static String option(String word) {
        List<String> found = Choice.startingWith(word, OPTIONS);
        if (found.size() != 1) {
            throw new TclError("unknown option \"" + word + "\"", "TK", "LOOKUP", "OPTION", word);
        }
        return found.get(0);
    }

    private List<Object> describe(String option) {
        TclValue usual = TclValue.of(option.equals("-width") || option.equals("-height") ? "0" : "");
        return List.of(option, "", "", usual, settings.getOrDefault(option, usual));
    }

    Object configure(Arguments words, int first) {
        Dimension fixed = new Dimension(photo.fixed);
        Map<String, TclValue> given = new HashMap<>();
        BufferedImage picture = null;
        for (int i = first; i < words.size(); i += 2) {
            String option = option(words.text(i));
            if (i + 1 == words.size()) {
                throw new TclError("value for \"" + words.text(i) + "\" missing", "TK", "VALUE_MISSING");
            }
            TclValue value = words.get(i + 1);
            given.put(option, value);
            if (option.equals("-width") || option.equals("-height")) {
                fixed.setSize(
                        option.equals("-width") ? value.asInt() : fixed.width,
                        option.equals("-width") ? fixed.height : value.asInt());
            } else if (option.equals("-format") && !value.toString().isEmpty()) {
                ImageFormats.check(value.toString());
            } else if (!value.toString().isEmpty()) {
                picture = option.equals("-file") ? read(value.toString()) : decode(value);
            }
        }
        settings.putAll(given);
        photo.fixed.setSize(fixed);
        photo.resize(photo.area().width, photo.area().height);
        if (picture != null) {
            photo.replace(picture, picture.getWidth(), picture.getHeight());
        }
        return "";
    }

    private static BufferedImage decode(TclValue data) {
        BufferedImage picture = ImageFormats.decode(data);
        if (picture == null) {
            throw new TclError("couldn't recognize image data", "TK", "IMAGE", "PHOTO", "UNRECOGNIZED_DATA");
        }
        return picture;
    }

    private BufferedImage read(String file) {
        if (tcl.isSafe()) {
            throw new TclError("can't get image from a file in a safe interpreter", "TK", "SAFE", "PHOTO_FILE");
        }
        BufferedImage picture = ImageFormats.decode(TclFiles.read(tcl, file));
        if (picture == null) {
            throw new TclError(
                    "couldn't recognize data in image file \"" + file + "\"",
                    "TK",
                    "PHOTO",
                    "IMAGE",
                    "UNRECOGNIZED_DATA");
        }
        return picture;
    }

    private Object write(Arguments words) {
        if (tcl.isSafe()) {
            throw new TclError("can't write image to a file in a safe interpreter", "TK", "SAFE", "PHOTO_FILE");
        }
        words.require(1, Arguments.ANY, "fileName ?-option value ...?");
        String file = words.text(0);
        Map<String, List<TclValue>> options = options(words, 1, "-format -from");
        String format = options.containsKey("-format")
                ? options.get("-format").get(0).toString()
                : file.substring(file.lastIndexOf('.') + 1);
        TclFiles.write(tcl, file, encode(source(options), format));
        return "";
    }

    private Object data(Arguments words) {
        Map<String, List<TclValue>> options = options(words, 0, "-format -from");
        Rectangle part = source(options);
        if (options.containsKey("-format")) {
            return encode(part, options.get("-format").get(0).toString());
        }
        return IntStream.range(part.y, part.y + part.height)
                .mapToObj(y -> IntStream.range(part.x, part.x + part.width)
                        .mapToObj(x -> "#" + HexFormat.of().toHexDigits(photo.get(x, y), 6))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private byte[] encode(Rectangle part, String format) {
        if (part.isEmpty()) {
            throw new TclError("cannot write an image that has no pixels", "TK", "IMAGE", "PHOTO", "EMPTY");
        }
        return ImageFormats.encode(photo.part(part), format);
    }

    private Rectangle source(Map<String, List<TclValue>> options) {
        Rectangle whole = photo.area();
        Rectangle part =
                rectangle(options, "-from", corner -> new Dimension(whole.width - corner.x, whole.height - corner.y));
        if (Math.min(part.width, part.height) < 0 || part.getMaxX() > whole.width || part.getMaxY() > whole.height) {
            throw new TclError("coordinates for -from option extend outside image", "TK", "IMAGE", "PHOTO", "BAD_FROM");
        }
        return part;
    }

    private Object put(Arguments words) {
        words.require(1, Arguments.ANY, "data ?-option value ...?");
        Map<String, List<TclValue>> options = options(words, 1, "-format -to");
        BufferedImage encoded = ImageFormats.decode(words.get(0));
        BufferedImage picture =
                encoded != null ? encoded : pictureOf(words.get(0).asList());
        if (picture != null) {
            photo.tile(
                    picture,
                    rectangle(options, "-to", corner -> new Dimension(picture.getWidth(), picture.getHeight())));
        }
        return "";
    }

    private static @Nullable BufferedImage pictureOf(List<TclValue> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(0).asList().size();
        BufferedImage picture = width == 0 ? null : Photo.blankPicture(width, rows.size());
        for (int y = 0; picture != null && y < rows.size(); y++) {
            List<TclValue> row = rows.get(y).asList();
            if (row.size() != width) {
                throw new TclError(
                        "all elements of color list must have the same number of elements",
                        "TK",
                        "IMAGE",
                        "PHOTO",
                        "NON_RECTANGULAR");
            }
            for (int x = 0; x < width; x++) {
                try {
                    picture.setRGB(x, y, Colors.parse(row.get(x).toString()).getRGB());
                } catch (TclError unknown) {
                    throw new TclError("can't parse color \"" + row.get(x) + "\"", "TK", "VALUE", "COLOR");
                }
            }
        }
        return picture;
    }

    private Object transparency(Arguments words) {
        words.require(1, Arguments.ANY, "option ?arg ...?");
        String action = new Choice("option", "get set").match(words.text(0));
        Arguments rest = words.after(action);
        if (action.equals("get")) {
            rest.require(2, 2, "x y");
            return (pixel(rest, "transparency get") & OPAQUE) == 0;
        }
        rest.require(3, 3, "x y boolean");
        int color = pixel(rest, "transparency set");
        photo.set(rest.integer(0), rest.integer(1), rest.get(2).asBoolean() ? color & ~OPAQUE : color | OPAQUE);
        return "";
    }

    private int pixel(Arguments words, String subcommand) {
        if (!photo.area().contains(words.integer(0), words.integer(1))) {
            throw new TclError(
                    name + " " + subcommand + ": coordinates out of range", "TK", "IMAGE", "PHOTO", "COORDINATES");
        }
        return photo.get(words.integer(0), words.integer(1));
    }

    /** Each option, with the words that follow it. */
    private static Map<String, List<TclValue>> options(Arguments words, int first, String names) {
        Map<String, List<TclValue>> options = new HashMap<>();
        int at = first;
        while (at < words.size()) {
            String option = new Choice("option", names).match(words.text(at++));
            List<TclValue> values = new ArrayList<>();
            while (at < words.size() && !words.text(at).matches("-\\D.*")) {
                values.add(words.get(at++));
            }
            boolean format = option.equals("-format");
            if (format ? values.size() != 1 : values.size() != 2 && values.size() != 4) {
                throw new TclError(
                        "the \"" + option + "\" option requires " + (format ? "a value" : "two or four integer values"),
                        "TK",
                        "IMAGE",
                        "PHOTO",
                        "MISSING_VALUE");
            }
            options.put(option, values);
        }
        return options;
    }

    /** An option's two corners, or its one corner with the size that is usual from there. */
    private static Rectangle rectangle(
            Map<String, List<TclValue>> options, String option, Function<Point, Dimension> usual) {
        int[] numbers = options.getOrDefault(option, TclValue.of("0 0").asList()).stream()
                .mapToInt(TclValue::asInt)
                .toArray();
        if (Arrays.stream(numbers).anyMatch(number -> number < 0)) {
            throw new TclError(
                    "value(s) for the " + option + " option must be non-negative", "TK", "IMAGE", "PHOTO", "BAD_VALUE");
        }
        Point corner = new Point(numbers[0], numbers[1]);
        if (numbers.length == 2) {
            return new Rectangle(corner, usual.apply(corner));
        }
        Rectangle both = new Rectangle(corner);
        both.add(numbers[2], numbers[3]);
        return both;
    }
}
