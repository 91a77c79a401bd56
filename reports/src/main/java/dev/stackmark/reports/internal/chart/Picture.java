package dev.stackmark.reports.internal.chart;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import org.jfree.chart.ChartUtils;

/** A chart as a PNG in a {@code data:} URL, with more pixels than its size on the page so that it stays sharp. */
public record Picture(String url, int width, int height) {

    /** A phone or a narrow column gets a picture of its own: a wide one scaled down would have labels too small to read. */
    public enum Screen {
        WIDE(540, 2),
        NARROW(330, 3);

        private final int width;
        private final int density;

        Screen(int width, int density) {
            this.width = width;
            this.density = density;
        }
    }

    static {
        // Without this, a stale DISPLAY would keep AWT from starting.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /** Why this machine cannot draw, if it cannot. Slim container images have no fonts, or no font library. */
    public static Optional<String> obstacle() {
        try {
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            graphics.getFontMetrics(Theme.font()).stringWidth("KiB");
            graphics.dispose();
            return Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return Optional.of("Java found no fonts on the machine that wrote this page. "
                    + "Install fontconfig and a font, such as fonts-dejavu-core, and write it again.");
        }
    }

    public static Picture of(Chart chart, Theme theme, Screen screen) {
        int height = 60 + 50 * Math.max(5, chart.seriesCount());
        BufferedImage image =
                new BufferedImage(screen.width * screen.density, height * screen.density, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(screen.density, screen.density);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.draw(theme).draw(graphics, new Rectangle2D.Double(0, 0, screen.width, height));
        graphics.dispose();
        try {
            String png = Base64.getEncoder().encodeToString(ChartUtils.encodeAsPNG(image));
            return new Picture("data:image/png;base64," + png, screen.width, height);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
