package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream that Java can only wait on. When a script must not wait, a thread makes one read for it, and ends as soon
 * as that read does. So nothing is read further ahead than asked, and no thread exists while no script is waiting.
 */
public final class Inflow {
    private static final int READ_SIZE = 4096;

    /** Long enough for a new thread to find that the stream has ended, which {@code available} cannot tell. */
    private static final long GRACE_MILLIS = 5;

    private final Interp interp;
    private final InputStream stream;
    private @Nullable ReadAhead pending;

    public Inflow(Interp interp, InputStream stream) {
        this.interp = interp;
        this.stream = stream;
    }

    /** Reads as a {@link Driver} does. */
    public int read(byte[] bytes, int offset, int length, boolean mayWait) throws IOException {
        if (!mayWait && !isReady() && !await(GRACE_MILLIS)) {
            return Driver.WOULD_BLOCK;
        }
        ReadAhead ahead = pending;
        if (ahead == null) {
            return stream.read(bytes, offset, length);
        }
        await(0);
        int count = ahead.received.take(bytes, offset, length);
        if (ahead.received.size() == 0) {
            pending = null;
        }
        if (ahead.failure != null) {
            throw ahead.failure;
        }
        return count > 0 ? count : Driver.END;
    }

    /** Whether a read would not wait. If it would, the event loop is woken once that changes. */
    public boolean isReady() {
        if (pending == null) {
            if (hasAvailable()) {
                return true;
            }
            pending = new ReadAhead(Flags.TCL_NO_EVENTS ? null : EventLoop.of(interp));
            pending.start();
        }
        return pending.done;
    }

    private boolean hasAvailable() {
        try {
            return stream.available() > 0;
        } catch (IOException unknown) {
            return false;
        }
    }

    /** Waits for the thread, for ever if {@code millis} is 0. Each thread is given grace only once. */
    private boolean await(long millis) throws InterruptedIOException {
        ReadAhead ahead = Objects.requireNonNull(pending);
        try {
            if (millis == 0 || !ahead.awaited) {
                ahead.awaited = true;
                ahead.join(millis);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        return ahead.done;
    }

    /** Ends the thread, if the stream lets a read be interrupted. */
    public void stop() {
        if (pending != null) {
            pending.interrupt();
        }
    }

    private final class ReadAhead extends Thread {
        final ByteQueue received = new ByteQueue();
        private final @Nullable EventLoop loop;

        @Nullable
        IOException failure;

        boolean awaited;
        volatile boolean done;

        ReadAhead(@Nullable EventLoop loop) {
            super("tcl-read-ahead");
            this.loop = loop;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                received.end = Math.max(0, stream.read(received.reserve(READ_SIZE), 0, READ_SIZE));
            } catch (IOException error) {
                failure = error;
            }
            done = true;
            if (!Flags.TCL_NO_EVENTS && loop != null) {
                loop.wake();
            }
        }
    }
}
