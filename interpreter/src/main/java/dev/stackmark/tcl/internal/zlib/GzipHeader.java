package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.Value;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Converts between the header of RFC 1952 and Tcl's dictionary for it. */
final class GzipHeader {
    private static final Choices TYPES = new Choices("type", "binary", "text");
    private static final short MAGIC = (short) 0x8b1f;
    private static final byte DEFLATE = 8;
    private static final int FIXED_LENGTH = 10;
    private static final int UNIX = 3;
    private static final int UNKNOWN_OS = 255;

    // Flags.
    private static final int TEXT = 1;
    private static final int CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;

    private GzipHeader() {}

    static byte[] write(@Nullable DictValue given, int level) {
        DictValue header = given == null ? DictValue.of().with("os", Value.of(UNIX)) : given;
        byte[] name = terminated(header.get("filename"));
        byte[] comment = terminated(header.get("comment"));
        Value type = header.get("type");
        Value crc = header.get("crc");
        int flags = (type != null && TYPES.matchExactly(type).equals("text") ? TEXT : 0)
                | (crc != null && crc.toBoolean() ? CRC : 0)
                | (name.length > 0 ? NAME : 0)
                | (comment.length > 0 ? COMMENT : 0);
        int effort = level == Deflater.BEST_COMPRESSION ? 2 : level == 0 || level == Deflater.BEST_SPEED ? 4 : 0;
        ByteBuffer out = ByteBuffer.allocate(FIXED_LENGTH + name.length + comment.length + Short.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.putShort(MAGIC).put(DEFLATE).put((byte) flags).putInt(number(header.get("time")));
        out.put((byte) effort).put((byte) number(header.get("os"))).put(name).put(comment);
        if ((flags & CRC) != 0) {
            out.putShort(checksum(out.slice(0, out.position())));
        }
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }

    private static byte[] terminated(@Nullable Value text) {
        if (text == null) {
            return new byte[0];
        }
        String string = text.toString();
        int end = string.indexOf('\0');
        byte[] bytes = (end < 0 ? string : string.substring(0, end)).getBytes(StandardCharsets.ISO_8859_1);
        return Arrays.copyOf(bytes, bytes.length + 1);
    }

    private static int number(@Nullable Value value) {
        return value == null ? 0 : (int) value.toLong();
    }

    private static short checksum(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (short) crc.getValue();
    }

    /** Consumes a header. Returns null, and consumes nothing, if it has not all arrived. */
    static @Nullable DictValue read(ByteBuffer input) throws DataFormatException {
        ByteBuffer bytes = input.slice().order(ByteOrder.LITTLE_ENDIAN);
        try {
            DictValue header = parse(bytes);
            input.position(input.position() + bytes.position());
            return header;
        } catch (BufferUnderflowException incomplete) {
            return null;
        }
    }

    private static DictValue parse(ByteBuffer bytes) throws DataFormatException {
        if (bytes.getShort() != MAGIC || bytes.get() != DEFLATE) {
            throw new DataFormatException("incorrect header check");
        }
        int flags = bytes.get();
        long time = Integer.toUnsignedLong(bytes.getInt());
        int os = Short.toUnsignedInt(bytes.getShort()) >> Byte.SIZE;
        if ((flags & EXTRA) != 0) {
            bytes.get(new byte[Short.toUnsignedInt(bytes.getShort())]);
        }
        Value name = (flags & NAME) == 0 ? null : string(bytes);
        DictValue header =
                (flags & COMMENT) == 0 ? DictValue.of() : DictValue.of().with("comment", string(bytes));
        if ((flags & CRC) != 0 && checksum(bytes.slice(0, bytes.position())) != bytes.getShort()) {
            throw new DataFormatException("header crc mismatch");
        }
        header = header.with("crc", Value.of((flags & CRC) != 0));
        header = name == null ? header : header.with("filename", name);
        header = os == UNKNOWN_OS ? header : header.with("os", Value.of(os));
        header = time == 0 ? header : header.with("time", Value.of(time));
        return header.with("type", Value.of((flags & TEXT) == 0 ? "binary" : "text"));
    }

    private static Value string(ByteBuffer bytes) {
        StringBuilder text = new StringBuilder();
        for (byte b = bytes.get(); b != 0; b = bytes.get()) {
            text.append((char) Byte.toUnsignedInt(b));
        }
        return Value.of(text.toString());
    }
}
