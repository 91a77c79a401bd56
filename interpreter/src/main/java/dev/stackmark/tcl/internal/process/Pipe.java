package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** A pipe within the JVM, which threads may share. Each end stays open for as long as any handle on it does. */
final class Pipe {
    private static final int CAPACITY = 1 << 16;

    private final ByteQueue bytes = new ByteQueue();
    private final @Nullable EventLoop loop;

    /** The open handles, by direction. */
    private final int[] handles = new int[Driver.WRITE + 1];

    Pipe(Interp interp) {
        loop = Flags.TCL_NO_EVENTS ? null : EventLoop.of(interp);
    }

    /** A new handle on the end that is used in that direction. */
    synchronized Driver open(int direction) {
        handles[direction]++;
        return new Handle(direction);
    }

    private synchronized boolean isReady(int direction) {
        return direction == Driver.READ
                ? bytes.size() > 0 || handles[Driver.WRITE] == 0
                : bytes.size() < CAPACITY || handles[Driver.READ] == 0;
    }

    /** Says whether that end is ready, which it is after any wait. */
    private synchronized boolean await(int direction, boolean mayWait) throws InterruptedIOException {
        try {
            while (mayWait && !isReady(direction)) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        return isReady(direction);
    }

    private synchronized int take(byte[] target, int offset, int length, boolean mayWait) throws IOException {
        if (!await(Driver.READ, mayWait)) {
            return Driver.WOULD_BLOCK;
        }
        changed();
        return bytes.size() == 0 ? Driver.END : bytes.take(target, offset, length);
    }

    private synchronized int put(byte[] source, int offset, int length, boolean mayWait) throws IOException {
        if (!await(Driver.WRITE, mayWait)) {
            return Driver.WOULD_BLOCK;
        } else if (handles[Driver.READ] == 0) {
            throw Errno.EPIPE.exception();
        }
        int count = Math.min(length, CAPACITY - bytes.size());
        bytes.add(source, offset, count);
        changed();
        return count;
    }

    private synchronized void release(int direction) {
        handles[direction]--;
        changed();
    }

    private synchronized void changed() {
        notifyAll();
        if (!Flags.TCL_NO_EVENTS && loop != null) {
            loop.wake();
        }
    }

    private final class Handle extends Driver {
        private final int direction;

        Handle(int direction) {
            this.direction = direction;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return take(target, offset, length, blocking);
        }

        @Override
        public int write(byte[] source, int offset, int length) throws IOException {
            return put(source, offset, length, blocking);
        }

        @Override
        public int ready(int directions) {
            return isReady(direction) ? directions : 0;
        }

        @Override
        public void close() {
            release(direction);
        }

        @Override
        public Driver lend(int wanted) {
            return open(direction);
        }
    }
}
