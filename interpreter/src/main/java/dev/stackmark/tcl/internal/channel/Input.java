package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.encoding.Encoding;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.flags.Flags;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The reading side of a channel. Its buffer holds bytes as the device gave them, so that positions stay exact and the
 * encoding or translation may change at any point.
 */
public final class Input {
    private static final int NO_BYTE = 0x100;

    /** No character takes more bytes, even with an escape sequence before it. */
    private static final int LONGEST_CHARACTER = 8;

    final ByteQueue buffer = new ByteQueue();
    LineEnd lineEnd = LineEnd.AUTO;
    Encoding encoding;

    /** The character that ends the data, or 0. */
    char endMark;

    private final Channel channel;
    private boolean atEnd;
    private boolean atEndMark;
    private boolean blocked;

    /** Whether carriage returns have turned up, so that a search for the next will not go far. */
    private boolean hasReturns;

    /** How many times the buffer has been filled since the position was last set. */
    private long blocks;

    /** Whether a carriage return ended the last line, so that a line feed after it means nothing. */
    private boolean afterReturn;

    Input(Channel channel, Encoding encoding) {
        this.channel = channel;
        this.encoding = encoding.forStream();
    }

    public boolean isAtEnd() {
        return atEnd;
    }

    public boolean isBlocked() {
        return blocked;
    }

    /** Whether a read would get something from the buffer alone. */
    boolean isReady() {
        return atEndMark || (buffer.size() > 0 && !blocked);
    }

    /** With other settings, what is in the buffer may be enough after all. */
    void unblock() {
        blocked = false;
    }

    /** Forgets what the last read ran into. */
    void clearState() {
        atEnd = false;
        atEndMark = false;
        blocked = false;
    }

    void discard() {
        clearState();
        buffer.clear();
        afterReturn = false;
        blocks = 0;
    }

    /** The next line, or null if the data has ended or a whole line is not there yet. */
    public @Nullable String readLine() throws IOException {
        if (!begin()) {
            return null;
        }
        int unit = encoding.unitSize();
        int feed = lineEnd == LineEnd.AUTO || lineEnd == LineEnd.LF ? '\n' : NO_BYTE;
        int scanned = 0;
        while (true) {
            skipFeedAfterReturn();
            int at = find(buffer.start + scanned, buffer.end, feed);
            if (at + unit <= buffer.end) {
                if (endMark != 0 && buffer.bytes[at] == endMark) {
                    atEnd = true;
                    atEndMark = true;
                    return at == buffer.start ? null : take(at, 0);
                }
                int length = lineEndLength(at);
                if (length > 0) {
                    return take(at, length);
                } else if (at + 2 * unit <= buffer.end) {
                    scanned = at + unit - buffer.start;
                    continue;
                }
            }
            scanned = at - buffer.start;
            if (!fill()) {
                return atEnd && buffer.size() > 0 ? take(buffer.end, 0) : null;
            }
            scanned = Math.min(scanned, buffer.size()); // A scripted device may have read from its own channel.
        }
    }

    /** Up to {@code wanted} characters: fewer only if the data has ended, or more would mean waiting. */
    public String read(int wanted) throws IOException {
        return read(wanted, wanted, encoding);
    }

    /** All the rest of the data. From a file it is read into room of just the right size, and decoded in one piece. */
    public String readAll() throws IOException {
        boolean simple = endMark == 0 && !afterReturn && (lineEnd == LineEnd.AUTO || lineEnd == LineEnd.LF);
        long rest = !Flags.TCL_NO_NONSTDCHAN && simple ? channel.driver.remaining() : 0;
        if (rest < Channel.LARGE_BLOCK) {
            return read(Integer.MAX_VALUE);
        }
        buffer.reserve((int) Math.min(rest + Channel.LARGE_BLOCK, Integer.MAX_VALUE));
        while (fill()) {
            // The file may be longer than it said.
        }
        String text = encoding.decode(buffer.bytes, buffer.start, buffer.end);
        buffer.release();
        afterReturn = lineEnd == LineEnd.AUTO && text.endsWith("\r");
        return lineEnd == LineEnd.AUTO ? LineEnd.normalize(text) : text;
    }

    /** Like {@link #read(int)}, with another encoding, and with no wait for more once there is something. */
    public String readSome(int most, Encoding decoder) throws IOException {
        return read(1, most, decoder);
    }

    private String read(int fewest, int wanted, Encoding decoder) throws IOException {
        StringBuilder text = new StringBuilder(Math.min(wanted, channel.bufferSize));
        boolean more = begin();
        while (more && !decodeBuffered(decoder, text, wanted) && !atEnd && text.length() < fewest) {
            more = fill() || atEnd;
        }
        if (text.length() >= wanted && !atEndMark) {
            atEnd = false;
        }
        return text.toString();
    }

    /** Says whether {@code text} has become as long as wanted. */
    private boolean decodeBuffered(Encoding decoder, StringBuilder text, int wanted) {
        int unit = encoding.unitSize();
        while (text.length() < wanted) {
            skipFeedAfterReturn();
            int limit = (int)
                    Math.min(buffer.end, buffer.start + (long) (wanted - text.length()) * unit + LONGEST_CHARACTER);
            int at = find(buffer.start, limit, NO_BYTE);
            boolean found = at + unit <= limit;
            boolean last = found || (atEnd && limit == buffer.end);
            buffer.start = decoder.decode(buffer.bytes, buffer.start, found ? at : limit, last, text, wanted);
            if (text.length() < wanted && (found ? !translate(text) : limit == buffer.end)) {
                return false;
            }
        }
        return true;
    }

    /** Deals with the carriage return or end mark that the buffer starts with, and says whether reading can go on. */
    private boolean translate(StringBuilder text) {
        if (endMark != 0 && buffer.bytes[buffer.start] == endMark) {
            atEnd = true;
            atEndMark = true;
            return false;
        }
        int unit = encoding.unitSize();
        int length = lineEndLength(buffer.start);
        if (length == 0 && buffer.size() < 2 * unit && !atEnd) {
            return false;
        }
        text.append(length == 0 ? '\r' : '\n');
        buffer.start += Math.max(length, unit);
        return true;
    }

    /** How many bytes the line end at {@code at} takes, or 0 for a carriage return that is not known to be one. */
    private int lineEndLength(int at) {
        int unit = encoding.unitSize();
        if (buffer.bytes[at] == '\n' || lineEnd == LineEnd.CR) {
            return unit;
        } else if (isFeed(at + unit)) {
            return 2 * unit;
        } else if (lineEnd == LineEnd.AUTO) {
            afterReturn = at + 2 * unit > buffer.end;
            return unit;
        }
        return 0;
    }

    private boolean isFeed(int at) {
        int unit = encoding.unitSize();
        return at + unit <= buffer.end && buffer.bytes[at] == '\n' && (unit == 1 || buffer.bytes[at + 1] == 0);
    }

    private void skipFeedAfterReturn() {
        if (afterReturn && buffer.size() >= encoding.unitSize()) {
            afterReturn = false;
            buffer.start += isFeed(buffer.start) ? encoding.unitSize() : 0;
        }
    }

    /** The first end mark, {@code feed} or carriage return that matters; failing that, where whole units run out. */
    private int find(int from, int to, int feed) {
        int carriageReturn = lineEnd == LineEnd.LF ? NO_BYTE : '\r';
        int mark = endMark == 0 ? NO_BYTE : endMark;
        byte[] bytes = buffer.bytes;
        int at = from;
        if (encoding.unitSize() == 2) {
            while (at + 1 < to
                    && (bytes[at + 1] != 0
                            || (bytes[at] != feed && bytes[at] != carriageReturn && bytes[at] != mark))) {
                at += 2;
            }
            return at;
        } else if ((feed & carriageReturn & mark) == NO_BYTE) {
            return to;
        } else if ((feed & mark) == NO_BYTE && !hasReturns) {
            // The JDK searches a string many bytes at a time, which more than pays for the copy.
            int found = Encodings.BINARY.decode(bytes, from, to).indexOf('\r');
            hasReturns = found >= 0;
            return hasReturns ? from + found : to;
        }
        int highest = Math.max('\r', endMark);
        for (; at < to; at++) {
            int b = bytes[at] & 0xFF;
            if (b <= highest && (b == feed || b == carriageReturn || b == mark)) {
                break;
            }
        }
        return at;
    }

    private String take(int lineEndAt, int skipped) {
        String line = encoding.decode(buffer.bytes, buffer.start, lineEndAt);
        buffer.start = lineEndAt + skipped;
        return line;
    }

    /** A file may have grown since the last read, but an end mark stays in force. */
    private boolean begin() {
        blocked = false;
        atEnd = atEndMark;
        return !atEndMark;
    }

    private boolean fill() throws IOException {
        channel.beforeReading();
        int size = channel.blockSizeAfter(blocks++);
        Driver driver = channel.driver;
        // A scripted device may use this very buffer while it is being read, so only a file may fill it directly.
        boolean direct = driver.isPlainFile();
        byte[] chunk = direct ? buffer.reserve(size) : new byte[size];
        int count = driver.read(chunk, direct ? buffer.end : 0, size);

        if (driver != channel.driver) {
            return true; // A transform has taken itself off. Whatever is there now must be asked.
        }
        atEnd = count == Driver.END;
        blocked = count == Driver.WOULD_BLOCK;
        if (count > 0 && direct) {
            buffer.end += count;
        } else if (count > 0) {
            buffer.add(chunk, 0, count);
        }
        return count > 0;
    }
}
