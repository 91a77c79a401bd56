package dev.stackmark.tk.internal.images;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes PNG and GIF. */
final class ImageFormats {
    private static final List<String> NAMES = List.of("png", "gif");

    private ImageFormats() {}

    /** Null if the bytes are no image. */
    static @Nullable BufferedImage decode(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (!start.equals("\211PNG") && !start.equals("GIF8")) {
            return null;
        }
        try {
            return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return null;
        }
    }

    /** The data may be in base 64. */
    static @Nullable BufferedImage decode(TclValue data) {
        String text = data.toString().stripLeading();
        try {
            boolean encoded = text.startsWith("iVBOR") || text.startsWith("R0lGO");
            return decode(encoded ? Base64.getMimeDecoder().decode(text) : data.asBytes());
        } catch (IllegalArgumentException notBase64) {
            return null;
        }
    }

    static String check(String format) {
        String name = format.toLowerCase(Locale.ROOT);
        if (!NAMES.contains(name)) {
            throw new TclError(
                    "image format \"" + format + "\" is not supported: must be png or gif",
                    "TK",
                    "LOOKUP",
                    "PHOTO_FORMAT",
                    format);
        }
        return name;
    }

    static byte[] encode(BufferedImage picture, String format) {
        var bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(check(format)).next();
        // The JDK interlaces a GIF unless told not to, and garbles one of few rows that way.
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, null), plain);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
