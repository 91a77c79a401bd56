package dev.stackmark.tcl.internal.encoding;

import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Bytes that are added at one end and taken from the other. Those in {@code [start, end)} are waiting. */
public final class ByteQueue {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    public byte[] bytes = new byte[0];
    public int start;
    public int end;

    public int size() {
        return end - start;
    }

    public void clear() {
        start = 0;
        end = 0;
    }

    /** Empties the queue and gives up its room. */
    public void release() {
        bytes = new byte[0];
        clear();
    }

    /** Makes room for {@code count} more bytes after {@link #end}, and gives the array. */
    public byte[] reserve(int count) {
        if (bytes.length - end < count) {
            int size = size();
            long needed = (long) size + count;
            if (needed > LARGEST_ARRAY) {
                throw new TclException("max size for a Tcl value exceeded", "TCL", "MEMORY");
            }
            byte[] target =
                    needed + size <= bytes.length ? bytes : new byte[(int) Math.min(needed + size, LARGEST_ARRAY)];
            System.arraycopy(bytes, start, target, 0, size);
            bytes = target;
            start = 0;
            end = size;
        }
        return bytes;
    }

    public void add(int oneByte) {
        reserve(1)[end++] = (byte) oneByte;
    }

    public void add(byte[] source, int offset, int length) {
        System.arraycopy(source, offset, reserve(length), end, length);
        end += length;
    }

    /** Reads a stream to its end. The JDK's own method for that fails on some pipes. */
    public void addAll(InputStream in) throws IOException {
        reserve(in.available() + 1);
        for (int count = 0; count >= 0; count = in.read(bytes, end, bytes.length - end)) {
            end += count;
            reserve(1);
        }
    }

    /** Moves up to {@code most} bytes into {@code target}, and says how many. */
    public int take(byte[] target, int offset, int most) {
        int count = Math.min(most, size());
        System.arraycopy(bytes, start, target, offset, count);
        start += count;
        return count;
    }

    /** The waiting bytes as a Tcl byte array. */
    public Value toValue() {
        return Value.of(new String(bytes, start, size(), StandardCharsets.ISO_8859_1));
    }
}
