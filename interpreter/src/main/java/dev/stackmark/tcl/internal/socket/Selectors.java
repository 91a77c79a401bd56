package dev.stackmark.tcl.internal.socket;

import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.notifier.Sleeper;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;

/**
 * Does the waiting for a family's sockets, which Java always keeps in non-blocking mode. The event loop sleeps on all that
 * are watched, and a blocking call waits on its own socket alone.
 */
final class Selectors extends Sleeper {
    private final Selector watched = Selector.open();
    private final Selector single = Selector.open();

    private Selectors() throws IOException {}

    static Selectors of(Interp interp) throws IOException {
        Interp root = interp.root();
        Selectors selectors = root.find(Selectors.class);
        if (selectors == null) {
            selectors = root.provide(Selectors.class, new Selectors());
            OpenChannels.afterClosing(root, selectors::close);
            if (!Flags.TCL_NO_EVENTS) {
                EventLoop.of(root).setSleeper(selectors);
            }
        }
        return selectors;
    }

    SelectionKey register(SelectableChannel socket) throws IOException {
        return socket.configureBlocking(false).register(watched, 0);
    }

    /** The operations that were ready when the event loop last looked. */
    int readyOperations(SelectionKey key) {
        return key.isValid() && watched.selectedKeys().contains(key) ? key.readyOps() : 0;
    }

    /** What was ready may be so no longer. */
    void forgetReadiness(SelectionKey key) {
        watched.selectedKeys().remove(key);
    }

    void await(SelectableChannel socket, int operation) throws IOException {
        SelectionKey key = socket.register(single, operation);
        single.select();
        single.selectedKeys().clear();
        key.interestOps(0);
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
    }

    /** A socket is only really closed once each selector has seen that it is. */
    void close(SelectableChannel socket) throws IOException {
        socket.close();
        watched.selectNow();
        single.selectNow();
    }

    private void close() {
        try {
            watched.close();
            single.close();
        } catch (IOException unreportable) {
            // The interpreter is gone.
        }
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // A selector does its own locking.
    public void sleep(long millis) {
        try {
            watched.selectedKeys().clear();
            if (millis > 0) {
                watched.select(millis);
            } else {
                watched.selectNow();
            }
        } catch (IOException failure) {
            throw Errno.of(failure).error("error waiting for events");
        }
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public void wake() {
        watched.wakeup();
    }
}
