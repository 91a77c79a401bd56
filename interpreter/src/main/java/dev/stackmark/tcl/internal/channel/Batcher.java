package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.encoding.ByteQueue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Spares a flood of lines on standard output a system call each. Only when writes come in a long, tight run are they
 * gathered, and then for about a millisecond, or until the interpreter uses any other channel or starts a process.
 */
final class Batcher implements Runnable {
    private static final long TIGHT_NANOS = 50_000;
    private static final int LONG_RUN = 500;
    private static final long DELAY_NANOS = 1_000_000;
    private static final int LARGEST_BATCH = 1 << 16;

    private final OutputStream out;
    private final ByteQueue batch = new ByteQueue();
    private long lastWrite;
    private int run;
    private @Nullable IOException failure;

    Batcher(OutputStream out) {
        this.out = out;
    }

    synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        IOException earlier = failure;
        if (earlier != null) {
            failure = null;
            throw earlier;
        } else if (run == LONG_RUN) {
            batch.add(bytes, offset, length);
            if (batch.size() >= LARGEST_BATCH) {
                send();
            }
            return;
        }
        boolean tight = System.nanoTime() - lastWrite < TIGHT_NANOS;
        out.write(bytes, offset, length);
        lastWrite = System.nanoTime();
        run = tight ? run + 1 : 0;
        if (run == LONG_RUN) {
            Thread sender = new Thread(this, "tcl-stdout");
            sender.setDaemon(true);
            sender.start();
        }
    }

    /** Sends what has been gathered. A failure is kept for the next write. */
    synchronized void send() {
        try {
            if (batch.size() > 0) {
                out.write(batch.bytes, batch.start, batch.size());
            }
        } catch (IOException error) {
            failure = error;
        }
        batch.clear();
    }

    /** Sends batches for as long as the flood lasts. */
    @Override
    public void run() {
        do {
            LockSupport.parkNanos(DELAY_NANOS);
        } while (sendOrStop());
    }

    private synchronized boolean sendOrStop() {
        boolean flooding = batch.size() > 0;
        run = flooding ? run : 0;
        send();
        return flooding;
    }
}
