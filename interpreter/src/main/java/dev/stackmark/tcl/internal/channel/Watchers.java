package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.notifier.Event;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Those who wait for a channel to become readable or writable, and its link to the event loop. */
public final class Watchers implements EventLoop.Source {
    /** One who waits. */
    public interface Watcher {
        /** {@link Driver#READ}, {@link Driver#WRITE}, or 0 while it waits for neither. */
        int direction();

        /** The interpreter whose letting go of the channel ends the watch. */
        Interp owner();

        /** The handler to run now that the channel is ready. */
        EvalOutcome ready();

        /** Told that the channel is going away. */
        default void dismissed() {}
    }

    private final Channel channel;
    private final EventLoop loop;
    private final List<Watcher> watchers = new ArrayList<>();
    private int interest;

    Watchers(Channel channel, EventLoop loop) {
        this.channel = channel;
        this.loop = loop;
    }

    /** Newest first, which is the order in which they are told. */
    public List<Watcher> all() {
        return List.copyOf(watchers);
    }

    public void add(Watcher watcher) {
        watchers.add(0, watcher);
        update();
    }

    public void remove(Watcher watcher) {
        watchers.remove(watcher);
        update();
    }

    void dismissAll() {
        for (Watcher watcher : all()) {
            dismiss(watcher);
        }
    }

    void dismissThoseOf(Interp owner) {
        for (Watcher watcher : all()) {
            if (watcher.owner() == owner) {
                dismiss(watcher);
            }
        }
    }

    private void dismiss(Watcher watcher) {
        remove(watcher);
        watcher.dismissed();
    }

    /** To be called when a watcher's direction has changed. */
    public void update() {
        int wanted = channel.output.isStalled() ? Driver.WRITE : 0;
        for (Watcher watcher : watchers) {
            wanted |= watcher.direction();
        }
        if (wanted != interest) {
            interest = wanted;
            if (wanted == 0) {
                loop.remove(this);
            } else {
                loop.add(this);
            }
            channel.driver.watch(wanted);
        }
    }

    private int readyNow() {
        int buffered = channel.input.isReady() ? interest & Driver.READ : 0;
        return interest == buffered ? buffered : buffered | channel.driver.ready(interest & ~buffered);
    }

    @Override
    public @Nullable Event poll() {
        return readyNow() == 0 ? null : new Notice(0);
    }

    /** The event for a device that says by itself when it is ready. */
    public Event announce(int directions) {
        return new Notice(directions);
    }

    private void sendStalledOutput() {
        try {
            try {
                channel.output.send();
            } finally {
                channel.settle();
            }
        } catch (IOException failure) {
            channel.unreported = failure;
        } catch (TclException failure) {
            channel.unreported = Errno.EINVAL.exception();
        }
    }

    /** Looks afresh before each handler, since an earlier one may have taken the input or closed the channel. */
    private final class Notice implements Event {
        private final Iterator<Watcher> untold = all().iterator();
        private final int announced;
        private boolean begun;

        Notice(int announced) {
            this.announced = announced;
        }

        @Override
        public @Nullable EvalOutcome nextHandler() {
            if (!begun && channel.output.isStalled() && isReady(Driver.WRITE)) {
                sendStalledOutput();
            }
            begun = true;
            while (untold.hasNext()) {
                Watcher watcher = untold.next();
                boolean held = watcher.direction() == Driver.WRITE && channel.output.isStalled();
                if (!held && watchers.contains(watcher) && isReady(watcher.direction())) {
                    return watcher.ready();
                }
            }
            return null;
        }

        private boolean isReady(int direction) {
            return ((announced | readyNow()) & direction) != 0;
        }
    }
}
