package dev.stackmark.records.intermodule.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.BadInputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Decodes a file in the encoding that its first bytes show, and refuses what is not text or is beyond the limits. */
final class TextReader extends Reader {
    /** Stands for undecodable bytes until their line is known. No text has this half of a pair without the other. */
    private static final char UNDECODABLE = Character.MIN_LOW_SURROGATE;

    private static final int HEAD_BYTES = 4;

    private final Path file;
    private final Charset charset;
    private final Reader decoded;
    private long total;
    private long line = 1;
    private int lineLength;
    private char previous;

    TextReader(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "is a directory, not a file");
        }
        this.file = file;
        checkSize(Files.size(file));
        var bytes = new PushbackInputStream(Files.newInputStream(file), HEAD_BYTES);
        byte[] head = bytes.readNBytes(HEAD_BYTES);
        String hex = HexFormat.of().formatHex(head);
        charset = charsetOf(hex);
        byte[] mark = "\uFEFF".getBytes(charset);
        int skipped = hex.startsWith(HexFormat.of().formatHex(mark)) ? mark.length : 0;
        bytes.unread(head, skipped, head.length - skipped);
        decoded = new InputStreamReader(
                bytes,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    private static Charset charsetOf(String head) {
        if (head.equals("fffe0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.equals("0000feff")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.matches("fffe.*|(?!00)..00.*")) {
            return UTF_16LE;
        }
        return head.matches("feff.*|00(?!00).+") ? UTF_16BE : UTF_8;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = decoded.read(buffer, offset, length);
        for (int i = 0; i < count; i++) {
            check(buffer[offset + i]);
        }
        total += Math.max(count, 0);
        checkSize(total); // A pipe has no size to check beforehand.
        return count;
    }

    private void check(char c) {
        if (c == UNDECODABLE && !Character.isHighSurrogate(previous)) {
            throw new BadInputException(file, line, "is not " + charset + " text; save the file as UTF-8");
        }
        if (c == '\r' || c == '\n') {
            line += c == '\n' && previous == '\r' ? 0 : 1;
            lineLength = 0;
        } else if (++lineLength > TextInput.MAX_LINE_CHARS) {
            throw new BadInputException(
                    file, line, "is longer than the limit of " + TextInput.MAX_LINE_CHARS + " characters");
        }
        previous = c;
    }

    private void checkSize(long size) {
        if (size > TextInput.MAX_FILE_BYTES) {
            throw new BadInputException(
                    file, "is larger than the limit of " + (TextInput.MAX_FILE_BYTES >> 20) + " MiB");
        }
    }

    @Override
    public void close() throws IOException {
        decoded.close();
    }
}
