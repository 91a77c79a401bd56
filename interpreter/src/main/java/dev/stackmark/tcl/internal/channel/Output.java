package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.encoding.Encoding;
import java.io.IOException;

/** The writing side of a channel. */
public final class Output {
    /** The values of {@code -buffering}. */
    public enum Buffering {
        FULL,
        LINE,
        NONE
    }

    final ByteQueue buffer = new ByteQueue();
    Buffering buffering = Buffering.FULL;
    LineEnd lineEnd = LineEnd.LF;
    Encoding encoding;

    /** The character to write on closing, or 0. */
    char endMark;

    private final Channel channel;

    /** How many of the buffered bytes should have gone to the device by now. */
    private int due;

    /** How many full buffers have been sent. */
    private long blocks;

    private boolean stalled;
    private boolean sending;

    Output(Channel channel, Encoding encoding) {
        this.channel = channel;
        this.encoding = encoding.forStream();
    }

    /** Whether output waits for the device to take it, which the event loop will see to. */
    public boolean isStalled() {
        return stalled;
    }

    public void write(String text, boolean endLine) throws IOException {
        write(text, endLine, encoding);
    }

    /** Writes as if the channel had another encoding. */
    public void write(String text, boolean endLine, Encoding encoder) throws IOException {
        channel.beforeWriting();
        encoder.encode(lineEnd == LineEnd.LF ? text : text.replace("\n", lineEnd.written), buffer);
        if (endLine) {
            encoder.encode(lineEnd.written, buffer);
        }
        if (buffering == Buffering.NONE) {
            flush();
        } else if (buffering == Buffering.LINE && (endLine || text.indexOf('\n') >= 0)) {
            due = buffer.size();
            send();
        } else if (buffer.size() - due >= channel.blockSizeAfter(blocks)) {
            due += (buffer.size() - due) / channel.bufferSize * channel.bufferSize;
            send();
            blocks++;
        }
    }

    public void flush() throws IOException {
        due = buffer.size();
        send();
        channel.family.stdout.catchUp();
    }

    /** Adds whatever must end the output. */
    void finish() {
        encoding.finish(buffer);
        if (endMark != 0) {
            buffer.add(endMark);
            endMark = 0;
        }
    }

    /** Gives the device as much of what is due as it will take. Output that meets an error is dropped. */
    void send() throws IOException {
        if (sending) {
            return;
        } else if (channel.driver != channel.family.stdout) {
            channel.family.stdout.catchUp();
        }
        sending = true;
        boolean failed = true;
        try {
            int count = 1;
            while (due > 0 && count != Driver.WOULD_BLOCK) {
                count = channel.driver.write(buffer.bytes, buffer.start, due);
                buffer.start += count;
                due -= count;
            }
            setStalled(!channel.driver.flush() || due > 0);
            failed = false;
        } finally {
            sending = false;
            if (failed) {
                buffer.clear();
                due = 0;
                setStalled(false);
            }
        }
    }

    private void setStalled(boolean now) {
        if (now != stalled) {
            stalled = now;
            if (Channel.WATCHABLE) {
                channel.watchers().update();
            }
        }
    }
}
