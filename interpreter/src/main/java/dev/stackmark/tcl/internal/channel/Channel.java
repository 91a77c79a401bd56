package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.channel.Driver.Origin;
import dev.stackmark.tcl.internal.encoding.Encoding;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.value.TclException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A Tcl channel: a device, with buffers and settings for each direction. Several interpreters may hold it. */
public final class Channel {
    /** Whether this build has any way to watch a channel, or to make one non-blocking. */
    static final boolean ASYNCHRONOUS = !(Flags.TCL_NO_FILEEVENTS
            && Flags.TCL_NO_CHANNELCOPY
            && Flags.TCL_NO_CHANNEL_CONFIG
            && Flags.TCL_NO_NONSTDCHAN);

    static final boolean WATCHABLE = ASYNCHRONOUS && !Flags.TCL_NO_EVENTS;

    static final int LARGE_BLOCK = 1 << 16;
    private static final int DEFAULT_BUFFER_SIZE = 4096;
    private static final int BLOCKS_BEFORE_LARGE = 32;

    public final Input input;
    public final Output output;

    final OpenChannels family;
    Driver driver;
    int bufferSize = DEFAULT_BUFFER_SIZE;

    /** How many interpreters have it. */
    int holders;

    /** An error that output met in the background, kept for the next command. */
    @Nullable
    IOException unreported;

    private final String name;
    private int directions;
    private int busyDirections;
    private boolean blocking = true;
    private boolean closing;
    private boolean closed;
    private @Nullable Watchers watchers;

    Channel(OpenChannels family, String name, Driver driver, int directions, Encoding encoding) {
        this.family = family;
        this.name = name;
        this.driver = driver;
        this.directions = directions;
        this.input = new Input(this, encoding);
        this.output = new Output(this, encoding);
    }

    public String name() {
        return name;
    }

    public Driver driver() {
        return driver;
    }

    /** {@link Driver#READ}, {@link Driver#WRITE}, both or neither. */
    public int directions() {
        return directions;
    }

    public int bufferSize() {
        return bufferSize;
    }

    public Encoding encoding() {
        return input.encoding;
    }

    public void setEncoding(Encoding encoding) {
        output.encoding.finish(output.buffer);
        input.encoding = encoding.forStream();
        output.encoding = encoding.forStream();
    }

    public void setLineEnds(LineEnd reading, LineEnd writing) {
        input.lineEnd = reading;
        output.lineEnd = writing;
    }

    public void makeBinary() {
        setEncoding(Encodings.BINARY);
        setLineEnds(LineEnd.LF, LineEnd.LF);
    }

    public boolean isBlocking() {
        return blocking;
    }

    public void setBlocking(boolean mayWait) throws IOException {
        driver.setBlocking(mayWait);
        blocking = mayWait;
    }

    public boolean isBusy(int direction) {
        return (busyDirections & direction) != 0;
    }

    /** Keeps commands from using one direction while a copy does. */
    public void setBusy(int direction, boolean busy) {
        busyDirections = busy ? busyDirections | direction : busyDirections & ~direction;
    }

    boolean isWatched() {
        return watchers != null;
    }

    public Watchers watchers() {
        if (watchers == null) {
            watchers = new Watchers(this, EventLoop.of(family.root));
        }
        return watchers;
    }

    /** This channel, which must be open in that direction. */
    public Channel openFor(int direction) {
        if ((directions & direction) == 0) {
            throw new TclException(
                    "channel \"" + name + "\" wasn't opened for " + (direction == Driver.READ ? "reading" : "writing"));
        }
        return this;
    }

    /** Fails if a command may not use these directions just now. */
    public void checkUsable(int direction) throws IOException {
        reportBackgroundError();
        if (isBusy(direction)) {
            throw Errno.EBUSY.exception();
        }
    }

    private void reportBackgroundError() throws IOException {
        IOException earlier = unreported;
        if (earlier != null) {
            unreported = null;
            throw earlier;
        }
    }

    /** The Tcl error for a failure, as in {@code error reading "file3": ...}. */
    public TclException error(String action, IOException failure) {
        return Errno.of(failure).error(action, name);
    }

    /** How much to move at once. A long stream to or from a file moves in large blocks, unless the script has chosen. */
    int blockSizeAfter(long blocks) {
        return blocks > BLOCKS_BEFORE_LARGE && bufferSize == DEFAULT_BUFFER_SIZE && driver.isPlainFile()
                ? LARGE_BLOCK
                : bufferSize;
    }

    /** A file has one position for both directions, so each must settle with the device before the other starts. */
    void beforeReading() throws IOException {
        family.stdout.catchUp();
        if (closed) {
            throw Errno.EINVAL.exception(); // A scripted device has closed its own channel in the middle of a command.
        } else if (output.buffer.size() > 0 && driver.canSeek()) {
            output.flush();
        }
    }

    void beforeWriting() throws IOException {
        if (!Flags.TCL_NO_NONSTDCHAN && input.buffer.size() > 0 && driver.canSeek()) {
            int unread = input.buffer.size();
            input.discard();
            driver.seek(-unread, Origin.CURRENT);
        }
    }

    /** Brings the device's position in line with the script's, before something else uses the device. */
    public void synchronize() throws IOException {
        beforeWriting();
        flushFully();
    }

    /** Flushes, waiting if need be even though the channel is non-blocking. */
    void flushFully() throws IOException {
        output.flush();
        if (output.isStalled()) {
            driver.setBlocking(true);
            try {
                output.flush();
            } finally {
                driver.setBlocking(blocking);
            }
        }
    }

    void seek(long offset, Origin origin) throws IOException {
        int unread = origin == Origin.CURRENT ? input.buffer.size() : 0;
        flushFully();
        driver.seek(offset - unread, origin);
        input.discard();
    }

    long tell() throws IOException {
        family.stdout.catchUp();
        return driver.seek(0, Origin.CURRENT) - input.buffer.size() + output.buffer.size();
    }

    /** Puts a transform on top of the device. Input that is buffered but unread will pass through it. */
    public void push(Layer layer, int keptDirections) throws IOException {
        flushFully();
        layer.stackOn(driver, directions, input.buffer);
        input.discard();
        directions &= keptDirections;
        driver = layer;
    }

    /** Takes the top transform off, and says whether there was one. */
    public boolean pop() throws IOException {
        if (!(driver instanceof Layer layer)) {
            return false;
        }
        flushFully();
        input.discard();
        driver = layer.below();
        directions = layer.directionsBelow();
        layer.unstack(input.buffer);
        return true;
    }

    void closeSide(int direction) throws IOException {
        family.stdout.catchUp();
        directions &= ~direction;
        if (direction == Driver.READ) {
            input.discard();
            driver.closeSide(direction);
        } else {
            output.finish();
            output.flush();
            settle();
        }
    }

    /** Output that cannot go at once goes in the background, and the device is closed after it. */
    void close() throws IOException {
        family.stdout.catchUp();
        closing = true;
        if (WATCHABLE && watchers != null) {
            watchers.dismissAll();
        }
        try {
            if ((directions & Driver.WRITE) != 0) {
                output.finish();
                output.flush();
            }
            reportBackgroundError();
        } finally {
            settle();
        }
    }

    /** Carries out any closing that has only been waiting for the output to go. */
    void settle() throws IOException {
        if (output.isStalled() || closed) {
            return;
        }
        if (closing) {
            forget();
            driver.close();
        } else if ((directions & Driver.WRITE) == 0) {
            driver.closeSide(Driver.WRITE);
        }
    }

    /** Closes at once with no regard for errors, flushing what can go without a wait that the script has not allowed. */
    void abandon() {
        if (closed) {
            return;
        }
        try {
            try {
                output.finish();
                output.flush();
            } finally {
                forget();
                driver.abandon();
            }
        } catch (IOException | TclException unreportable) {
            // No script is left to tell.
        }
    }

    private void forget() {
        closed = true;
        family.remove(this);
    }
}
