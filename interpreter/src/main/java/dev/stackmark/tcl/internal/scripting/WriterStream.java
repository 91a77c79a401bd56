package dev.stackmark.tcl.internal.scripting;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Passes a standard channel's UTF-8 to the writer of whichever context is in use. */
final class WriterStream extends OutputStream {
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character whose other bytes are still to come. */
    private ByteBuffer pending = ByteBuffer.allocate(0);

    private Writer writer = Writer.nullWriter();

    void directTo(@Nullable Writer newWriter) {
        writer = newWriter == null ? Writer.nullWriter() : newWriter;
    }

    @Override
    public void write(int octet) throws IOException {
        write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        pending = ByteBuffer.allocate(pending.remaining() + length)
                .put(pending)
                .put(bytes, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(pending.remaining());
        decoder.decode(pending, text, false);
        writer.append(text.flip());
    }

    @Override
    public void flush() throws IOException {
        writer.flush();
    }
}
