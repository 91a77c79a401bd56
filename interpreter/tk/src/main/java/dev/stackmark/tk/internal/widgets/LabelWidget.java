package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.images.Photo;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.look.Borders;
import dev.stackmark.tk.internal.look.Compass;
import dev.stackmark.tk.internal.look.TextBlock;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code label}: a text, an image or both. */
class LabelWidget extends Widget {
    private final Runnable refresh = this::refresh;
    private final TextVariable variable;
    private @Nullable TextBlock block;

    /** An image that has been deleted leaves its room. */
    private Dimension imageSize = new Dimension();

    LabelWidget(Window window, Map<String, OptionSpec> table) {
        super(window, table);
        variable = new TextVariable(app.tcl, () -> options.text("-text"), text -> {
            options.set("-text", text);
            refresh();
        });
    }

    @Override
    void prepare(Arguments words) {
        window.setClassName("Label");
    }

    @Override
    final void configured() {
        for (String option : List.of("-width", "-height")) {
            try {
                extent(option, 1);
            } catch (TclError error) {
                throw error.addContext("processing " + option + " option");
            }
        }
        imagesOf(app).follow(refresh, options.text("-image"));
        variable.follow(options.text("-textvariable"));
        refresh();
    }

    @Override
    final void observe(TkEvent event) {
        if (event.type == EventType.DESTROY) {
            imagesOf(app).follow(refresh, "");
            variable.follow("");
        }
    }

    private boolean hasImage() {
        return !options.is("-image", "");
    }

    private boolean hasText() {
        return !hasImage() || (!options.is("-compound", "none") && !options.is("-text", ""));
    }

    private TextBlock text() {
        block = TextBlock.reuse(block, options.font(), options.text("-text"), options.pixels("-wraplength"));
        return block;
    }

    /** {@code -width} or {@code -height} in pixels. Without an image it counts characters or lines. */
    private int extent(String option, int unit) {
        return hasImage() ? options.pixels(option) : options.integer(option) * unit;
    }

    /** The room around the contents, on each side. */
    int inset() {
        return rim();
    }

    /** How far the contents are moved down and right. */
    int shift() {
        return 0;
    }

    private Dimension padding() {
        return hasText() ? new Dimension(options.pixels("-padx"), options.pixels("-pady")) : new Dimension();
    }

    private void refresh() {
        Photo photo = imagesOf(app).find(options.text("-image"));
        imageSize = photo != null ? photo.area().getSize() : imageSize;
        Dimension size = contentSize();
        int width = extent("-width", options.font().averageWidth());
        int height = extent("-height", options.font().lineHeight());
        window.request(
                (width > 0 ? width : size.width) + 2 * (padding().width + inset()),
                (height > 0 ? height : size.height) + 2 * (padding().height + inset()));
        window.setBorder(new Insets(rim(), rim(), rim(), rim()), new Dimension());
        window.repaint();
    }

    private Dimension contentSize() {
        Dimension image = hasImage() ? imageSize : new Dimension();
        Dimension text = hasText() ? new Dimension(text().width(), text().height()) : new Dimension();
        Dimension size = new Dimension(Math.max(image.width, text.width), Math.max(image.height, text.height));
        switch (hasImage() && hasText() ? options.text("-compound") : "center") {
            case "left", "right" -> size.width = image.width + padding().width + text.width;
            case "top", "bottom" -> size.height = image.height + padding().height + text.height;
            default -> {}
        }
        return size;
    }

    @Override
    final Color background() {
        return options.color(options.is("-state", "active") ? "-activebackground" : "-background");
    }

    @Override
    final void paintContents(Graphics2D g) {
        Rectangle room = Borders.inside(window.area(), inset());
        room.grow(-padding().width, -padding().height);
        Dimension size = contentSize();
        Compass anchor = Compass.parse(options.text("-anchor"));
        int x = room.x + anchor.left(room.width - size.width) + shift();
        int y = room.y + anchor.above(room.height - size.height) + shift();
        Compass imageSide = switch (options.text("-compound")) {
            case "left" -> Compass.W;
            case "right" -> Compass.E;
            case "top" -> Compass.N;
            case "bottom" -> Compass.S;
            default -> Compass.CENTER;
        };
        Photo photo = imagesOf(app).find(options.text("-image"));
        if (photo != null) {
            photo.draw(
                    g,
                    x + imageSide.left(size.width - imageSize.width),
                    y + imageSide.above(size.height - imageSize.height));
        }
        if (hasText()) {
            TextBlock text = text();
            int spareWidth = size.width - text.width();
            int spareHeight = size.height - text.height();
            String state = options.is("-state", "normal") ? "" : options.text("-state");
            g.setColor(options.color("-" + state + "foreground", "-foreground"));
            text.draw(
                    g,
                    x + spareWidth - imageSide.left(spareWidth),
                    y + spareHeight - imageSide.above(spareHeight),
                    options.text("-justify"),
                    options.integer("-underline"));
        }
    }
}
