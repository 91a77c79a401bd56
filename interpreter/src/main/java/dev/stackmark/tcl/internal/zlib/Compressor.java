package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.value.DictValue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Compresses data as it is put. */
final class Compressor extends Codec {
    private final byte[] header;
    private final Deflater deflater;
    private final byte[] chunk = new byte[8192];
    private boolean started;

    Compressor(Format format, int level, @Nullable DictValue gzipHeader) {
        super(format);
        header = format == Format.GZIP ? GzipHeader.write(gzipHeader, level) : new byte[0];
        deflater = new Deflater(level, format != Format.ZLIB);
    }

    @Override
    void put(byte[] data, Flush flush) {
        if (deflater.finished() && data.length > 0) {
            throw Format.streamError();
        }
        if (deflater.finished() || (data.length == 0 && flush == Flush.NONE)) {
            return;
        }
        if (!started) {
            started = true;
            enqueue(header, header.length);
        }
        deflater.setInput(data);
        if (flush == Flush.FINISH) {
            deflater.finish();
        }
        int mode = flush == Flush.SYNC
                ? Deflater.SYNC_FLUSH
                : flush == Flush.FULL ? Deflater.FULL_FLUSH : Deflater.NO_FLUSH;
        int length;
        do {
            length = deflater.deflate(chunk, 0, chunk.length, mode);
            enqueue(chunk, length);
        } while (flush == Flush.FINISH ? !deflater.finished() : length == chunk.length || !deflater.needsInput());
        if (format == Format.GZIP) {
            crc.update(data);
            if (flush == Flush.FINISH) {
                writeTrailer();
            }
        }
    }

    private void writeTrailer() {
        ByteBuffer.wrap(chunk)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) crc.getValue())
                .putInt((int) deflater.getBytesRead());
        enqueue(chunk, 2 * Integer.BYTES);
    }

    @Override
    int read(byte[] out, int offset, int length) {
        int count = Math.min(length, queue.remaining());
        queue.get(out, offset, count);
        return count;
    }

    @Override
    boolean atEnd() {
        return false;
    }

    /** Only raw data can change its dictionary on the way. */
    @Override
    void setDictionary(byte[] bytes) {
        if (bytes.length > 0) {
            if (format == Format.GZIP || (format == Format.ZLIB && started)) {
                throw Format.streamError();
            }
            try {
                deflater.setDictionary(bytes);
            } catch (IllegalArgumentException unflushed) {
                throw Format.streamError();
            }
        }
        dictionary = bytes;
    }

    @Override
    int adler32() {
        return deflater.getAdler();
    }

    @Override
    void reset() {
        deflater.reset();
        crc.reset();
        queue.limit(0);
        started = false;
        setDictionary(dictionary);
    }

    @Override
    void close() {
        deflater.end();
    }
}
