package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/** A stream that compresses or decompresses. In either direction, it is the compressed bytes that wait in a queue. */
abstract sealed class Codec permits Compressor, Decompressor {
    /** How much of what has been put must come out. */
    enum Flush {
        NONE,
        SYNC,
        FULL,
        FINISH
    }

    final Format format;
    /** Of the uncompressed data, for gzip. */
    final CRC32 crc = new CRC32();
    /** The queue is what remains in this buffer. */
    ByteBuffer queue = ByteBuffer.allocate(0);

    byte[] dictionary = new byte[0];

    Codec(Format format) {
        this.format = format;
    }

    abstract void put(byte[] data, Flush flush);

    /** Takes what output there is so far, and returns its length. */
    abstract int read(byte[] out, int offset, int length);

    /** Whether the end of the compressed data has been read. */
    abstract boolean atEnd();

    abstract void setDictionary(byte[] bytes);

    abstract int adler32();

    abstract void reset();

    /** Frees the native memory. */
    abstract void close();

    final long checksum() {
        return switch (format) {
            case RAW -> 1;
            case ZLIB -> Integer.toUnsignedLong(adler32());
            case GZIP -> crc.getValue();
        };
    }

    /** Takes up to {@code most} bytes of output. */
    final Value take(int most) {
        byte[] out = new byte[Math.min(most, 1024)];
        int length = read(out, 0, out.length);
        while (length == out.length && length < most) {
            out = Arrays.copyOf(out, (int) Math.min(most, 2L * length));
            length += read(out, length, out.length - length);
        }
        return Bytes.toValue(out, length);
    }

    final void enqueue(byte[] bytes, int length) {
        if (queue.capacity() - queue.limit() < length) {
            int capacity = (int) Math.min(Integer.MAX_VALUE, 2L * queue.remaining() + length);
            queue = ByteBuffer.allocate(capacity)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(queue)
                    .flip();
        }
        int end = queue.limit();
        queue.limit(end + length).put(end, bytes, 0, length);
    }
}
