package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A transform stacked on a channel by {@link Channel#push}. A subclass only converts bytes; this class moves them to and
 * from the device below, and passes everything else down.
 */
public abstract class Layer extends Driver {

    /** Bytes from below that have not been converted. A subclass puts back here those that are not its own. */
    protected final ByteQueue unconverted = new ByteQueue();

    private final ByteQueue converted = new ByteQueue();
    private final ByteQueue unsent = new ByteQueue();
    private @Nullable Driver below;
    private int directionsBelow;
    private boolean drained;
    private boolean released;

    /** Whether the device below has reported an end, to be passed on after the input that was drained. */
    private boolean endPending;

    /** Converts bytes that were read from below, adding the result to {@code out}. */
    protected abstract void decode(byte[] bytes, ByteQueue out);

    /** Adds to {@code out} the input that is held back, because no more will come. */
    protected abstract void drainInput(ByteQueue out);

    /** Converts bytes that are being written, adding the result to {@code out}. */
    protected abstract void encode(byte[] bytes, ByteQueue out);

    /** Adds to {@code out} the output that is held back, before a seek or the end. */
    protected abstract void drainOutput(ByteQueue out);

    /** Forgets the input that is held back, because the position moves. */
    protected void clearInput() {}

    /** The most bytes to take from below at once: negative for no limit, and 0 if this transform's data has ended. */
    protected int readLimit() {
        return -1;
    }

    /** Called once, when the transform is taken off or the channel closed. */
    protected abstract void release();

    /** Sends bytes below at a time of the subclass's choosing. */
    protected final void emit(byte[] bytes) throws IOException {
        unsent.add(bytes, 0, bytes.length);
        flush();
    }

    final void stackOn(Driver device, int directions, ByteQueue unread) {
        below = device;
        blocking = device.blocking;
        directionsBelow = directions;
        unconverted.add(unread.bytes, unread.start, unread.size());
    }

    public final Driver below() {
        return Objects.requireNonNull(below);
    }

    final int directionsBelow() {
        return directionsBelow;
    }

    /** Finishes the output, and hands the input that was never converted back to the channel. */
    final void unstack(ByteQueue unread) throws IOException {
        released = true;
        try {
            if ((directionsBelow & READ) != 0 && !drained) {
                drainInput(converted);
            }
            finishOutput();
            unread.add(unconverted.bytes, unconverted.start, unconverted.size());
        } finally {
            release();
        }
    }

    private void finishOutput() throws IOException {
        if ((directionsBelow & WRITE) != 0) {
            drainOutput(unsent);
            if (!flush()) {
                below().setBlocking(true);
                flush();
                below().setBlocking(blocking);
            }
        }
    }

    @Override
    public final int read(byte[] bytes, int offset, int length) throws IOException {
        while (converted.size() == 0 && !released) {
            if (endPending) {
                endPending = false;
                return END;
            }
            int limit = readLimit();
            byte[] raw = new byte[limit < 0 ? length : Math.min(limit, length)];
            int count = limit == 0 ? END : readBelow(raw);
            if (count > 0) {
                drained = false;
                decode(Arrays.copyOf(raw, count), converted);
            } else if (count == WOULD_BLOCK || drained || limit == 0) {
                return count;
            } else {
                drained = true;
                endPending = true;
                drainInput(converted);
            }
        }
        return released ? WOULD_BLOCK : converted.take(bytes, offset, length);
    }

    private int readBelow(byte[] raw) throws IOException {
        return unconverted.size() > 0 ? unconverted.take(raw, 0, raw.length) : below().read(raw, 0, raw.length);
    }

    @Override
    public final int write(byte[] bytes, int offset, int length) {
        encode(Arrays.copyOfRange(bytes, offset, offset + length), unsent);
        return length;
    }

    @Override
    public final boolean flush() throws IOException {
        while (unsent.size() > 0) {
            int size = unsent.size();
            unsent.start += size; // Dropped if the device fails.
            int count = below().write(unsent.bytes, unsent.start - size, size);
            unsent.start -= size - count;
            if (count == WOULD_BLOCK) {
                return false;
            }
        }
        return below().flush();
    }

    @Override
    public final void close() throws IOException {
        try {
            unstack(new ByteQueue());
        } finally {
            below().close();
        }
    }

    @Override
    public final void abandon() throws IOException {
        try {
            unstack(new ByteQueue());
        } finally {
            below().abandon();
        }
    }

    @Override
    public final void setBlocking(boolean mayWait) throws IOException {
        below().setBlocking(mayWait);
        blocking = mayWait;
    }

    @Override
    public boolean canSeek() {
        return below().canSeek();
    }

    @Override
    public long seek(long offset, Origin origin) throws IOException {
        if (!canSeek()) {
            throw Errno.EINVAL.exception();
        } else if (offset != 0 || origin != Origin.CURRENT) {
            clearInput();
            converted.clear();
            unconverted.clear();
            drained = false;
            endPending = false;
            if ((directionsBelow & WRITE) != 0) {
                drainOutput(new ByteQueue()); // As in C Tcl, what was held back is lost.
            }
        }
        return below().seek(offset, origin);
    }

    @Override
    public final void watch(int directions) {
        below().watch(directions);
    }

    @Override
    public final int ready(int directions) {
        return (endPending || converted.size() + unconverted.size() > 0 ? directions & READ : 0)
                | below().ready(directions);
    }

    @Override
    public ListValue options() {
        return below().options();
    }

    @Override
    public Value option(String name) {
        return below().option(name);
    }

    @Override
    public void setOption(String name, Value value) {
        below().setOption(name, value);
    }

    @Override
    public final ListValue processIds() {
        return below().processIds();
    }
}
