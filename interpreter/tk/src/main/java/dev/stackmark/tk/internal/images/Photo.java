package dev.stackmark.tk.internal.images;

import dev.stackmark.tcl.TclError;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An image in full colour. It grows to hold what is put in it, in each direction that has no fixed size. */
public final class Photo {
    private static final int MOST_PIXELS = 1 << 26;

    final Dimension fixed = new Dimension();
    private final Runnable onChange;

    /** Null while it has no area. */
    private @Nullable BufferedImage pixels;

    private Dimension size = new Dimension();

    Photo(Runnable onChange) {
        this.onChange = onChange;
    }

    public Rectangle area() {
        return new Rectangle(size);
    }

    public void draw(Graphics2D g, int x, int y) {
        if (pixels != null) {
            g.drawImage(pixels, x, y, null);
        }
    }

    /** Makes it a copy of a picture, scaled to the size given. */
    public void replace(BufferedImage picture, int width, int height) {
        blank();
        resize(width, height);
        paint(g -> {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            g.drawImage(picture, 0, 0, width, height, null);
        });
    }

    /** Fills a rectangle with copies of a picture. */
    void tile(BufferedImage picture, Rectangle place) {
        resize(
                Math.max(size.width, (long) place.x + place.width),
                Math.max(size.height, (long) place.y + place.height));
        paint(g -> {
            g.setPaint(new TexturePaint(
                    picture, new Rectangle(place.x, place.y, picture.getWidth(), picture.getHeight())));
            g.fill(place);
        });
    }

    void resize(long width, long height) {
        long newWidth = fixed.width > 0 ? fixed.width : width;
        long newHeight = fixed.height > 0 ? fixed.height : height;
        requireRoom(newWidth, newHeight);
        if (newWidth != size.width || newHeight != size.height) {
            BufferedImage old = pixels;
            size = new Dimension((int) newWidth, (int) newHeight);
            pixels = area().isEmpty() ? null : blankPicture(size.width, size.height);
            paint(g -> g.drawImage(old, 0, 0, null));
        }
    }

    /** Fails if a picture of this size would be too large. */
    public static void requireRoom(long width, long height) {
        if ((double) Math.max(width, 1) * (double) Math.max(height, 1) > MOST_PIXELS) {
            throw new TclError("not enough free memory for image buffer", "TK", "MALLOC");
        }
    }

    static BufferedImage blankPicture(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    private void paint(Consumer<Graphics2D> painter) {
        if (pixels != null) {
            Graphics2D g = pixels.createGraphics();
            painter.accept(g);
            g.dispose();
        }
        onChange.run();
    }

    void blank() {
        pixels = pixels == null ? null : blankPicture(size.width, size.height);
        onChange.run();
    }

    /** With its opacity in the top byte. */
    int get(int x, int y) {
        return Objects.requireNonNull(pixels).getRGB(x, y);
    }

    void set(int x, int y, int argb) {
        Objects.requireNonNull(pixels).setRGB(x, y, argb);
        onChange.run();
    }

    /** The part must have an area. */
    BufferedImage part(Rectangle part) {
        return Objects.requireNonNull(pixels).getSubimage(part.x, part.y, part.width, part.height);
    }
}
