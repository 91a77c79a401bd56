package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Decompresses data as it is read. What follows the end of the compressed data stays in the queue. */
final class Decompressor extends Codec {
    private final Inflater inflater;
    /** Whether errors give zlib's reason, as those of channels do. */
    private final boolean explains;

    private @Nullable DictValue header;
    private boolean trailerRead;

    Decompressor(Format format, boolean explains) {
        super(format);
        this.explains = explains;
        inflater = new Inflater(format != Format.ZLIB);
    }

    DictValue header() {
        return header != null
                ? header
                : Value.of("comment {} crc 0 filename {} os 0 type binary").toDict();
    }

    @Override
    void put(byte[] data, Flush flush) {
        enqueue(data, data.length);
    }

    @Override
    int read(byte[] out, int offset, int length) {
        try {
            return format == Format.GZIP ? gunzip(out, offset, length) : inflate(out, offset, length);
        } catch (DataFormatException e) {
            String reason = e.getMessage();
            throw new TclException(explains && reason != null ? reason : "data error", "TCL", "ZLIB", "DATA");
        }
    }

    private int gunzip(byte[] out, int offset, int length) throws DataFormatException {
        if (header == null) {
            header = GzipHeader.read(queue);
        }
        int count = header == null ? 0 : inflate(out, offset, length);
        crc.update(out, offset, count);
        if (inflater.finished() && !trailerRead && queue.remaining() >= 2 * Integer.BYTES) {
            if (queue.getInt() != (int) crc.getValue()) {
                throw new DataFormatException("incorrect data check");
            }
            if (queue.getInt() != (int) inflater.getBytesWritten()) {
                throw new DataFormatException("incorrect length check");
            }
            trailerRead = true;
        }
        return count;
    }

    private int inflate(byte[] out, int offset, int length) throws DataFormatException {
        if (inflater.finished()) {
            return 0;
        }
        inflater.setInput(queue);
        int count = inflater.inflate(out, offset, length);
        if (!inflater.needsDictionary()) {
            return count;
        }
        if (dictionary.length == 0) {
            String wanted = Integer.toUnsignedString(inflater.getAdler());
            throw new TclException("need dictionary", "TCL", "ZLIB", "NEED_DICT", wanted);
        }
        try {
            inflater.setDictionary(dictionary);
        } catch (IllegalArgumentException another) {
            throw new DataFormatException("data error");
        }
        return inflater.inflate(out, offset, length);
    }

    @Override
    boolean atEnd() {
        return format == Format.GZIP ? trailerRead : inflater.finished();
    }

    /** Raw data cannot say when it needs its dictionary. */
    @Override
    void setDictionary(byte[] bytes) {
        dictionary = bytes;
        if (format == Format.RAW && bytes.length > 0) {
            inflater.setDictionary(bytes);
        }
    }

    @Override
    int adler32() {
        return inflater.getAdler();
    }

    @Override
    void reset() {
        inflater.reset();
        crc.reset();
        queue.limit(0);
        header = null;
        trailerRead = false;
        setDictionary(dictionary);
    }

    @Override
    void close() {
        inflater.end();
    }
}
