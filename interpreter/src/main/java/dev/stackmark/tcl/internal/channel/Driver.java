package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * The device under a channel, which moves plain bytes. It fails with an {@link IOException} for a POSIX error, or with a
 * {@link TclException} that a script is to see as it is.
 */
public abstract class Driver {
    public static final int READ = 1;
    public static final int WRITE = 2;

    /** What {@link #read} gives at the end of the data. */
    public static final int END = -1;

    /** What {@link #read} and {@link #write} give instead of waiting, on a device that is not {@link #blocking}. */
    public static final int WOULD_BLOCK = 0;

    /** Where a seek counts from. */
    public enum Origin {
        START,
        CURRENT,
        END
    }

    protected boolean blocking = true;

    /** Reads at least one byte, and says how many. */
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    /** Writes at least one byte, and says how many. */
    public abstract int write(byte[] bytes, int offset, int length) throws IOException;

    /** Sends on what the driver itself holds back, and says whether all of that has gone. */
    public boolean flush() throws IOException {
        return true;
    }

    public abstract void close() throws IOException;

    /** Closes the device without waiting for anything, because the interpreter is going away. */
    public void abandon() throws IOException {
        close();
    }

    public boolean canCloseOneSide() {
        return false;
    }

    public void closeSide(int direction) throws IOException {}

    public void setBlocking(boolean mayWait) throws IOException {
        blocking = mayWait;
    }

    public boolean canSeek() {
        return false;
    }

    /** Returns the new position. */
    public long seek(long offset, Origin origin) throws IOException {
        throw Errno.EINVAL.exception();
    }

    protected static long seek(FileChannel file, long offset, Origin origin) throws IOException {
        long target = offset + (origin == Origin.START ? 0 : origin == Origin.END ? file.size() : file.position());
        if (target < 0) {
            throw Errno.EINVAL.exception();
        }
        file.position(target);
        return target;
    }

    public void truncate(long length) throws IOException {
        throw Errno.EINVAL.exception();
    }

    /** Told in which directions events are now wanted. */
    public void watch(int directions) {}

    /** Those of the {@code directions} in which a call would not have to wait. */
    public int ready(int directions) {
        return directions;
    }

    /** Whether it is a file on disk, which has a known end and never keeps a reader waiting. */
    public boolean isPlainFile() {
        return false;
    }

    /** How many more bytes there are known to be. */
    public long remaining() throws IOException {
        return 0;
    }

    /** What {@code -translation auto} writes. */
    public LineEnd nativeLineEnd() {
        return LineEnd.LF;
    }

    /** The names and values of the options that this kind of device adds to {@code fconfigure}. */
    public ListValue options() {
        return ListValue.of();
    }

    public Value option(String name) {
        throw ChannelOptions.unknown(name);
    }

    public void setOption(String name, Value value) {
        throw ChannelOptions.unknown(name);
    }

    /** How a child process can use this device by itself as its standard stream 0, 1 or 2, if it can. */
    public @Nullable Redirect redirect(int stream) throws IOException {
        return null;
    }

    /**
     * A device through which another thread may move bytes in one direction, for a child process that cannot be {@link
     * #redirect redirected}. That thread closes it afterwards, unless it is this very one.
     */
    public Driver lend(int direction) throws IOException {
        throw Errno.EINVAL.exception();
    }

    /** The processes at the other end. */
    public ListValue processIds() {
        return ListValue.of();
    }
}
