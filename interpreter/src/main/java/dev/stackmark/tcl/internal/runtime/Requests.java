package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.TclException;
import java.util.LinkedHashSet;
import java.util.Set;

/** What other threads want of the one that runs an engine. It looks at each {@link Interp#checkpoint}. */
public final class Requests {
    private Set<Runnable> waiting = Set.of();
    private volatile boolean due;

    /** Any thread may call this. */
    public synchronized void add(Runnable request) {
        Set<Runnable> more = new LinkedHashSet<>(waiting);
        more.add(request);
        waiting = more;
        due = true;
    }

    /** Forgets the requests that came while no script ran. */
    public void discard() {
        if (due) {
            take();
        }
    }

    boolean isAnyDue() {
        return due || Thread.currentThread().isInterrupted();
    }

    /** Carries out the requests, and fails if the thread has been interrupted. */
    public void serve() {
        if (due) {
            take().forEach(Runnable::run);
        }
        // The thread stays interrupted, so that nothing more runs until its owner has seen that.
        if (Thread.currentThread().isInterrupted()) {
            throw new TclException("eval canceled", "TCL", "CANCEL", "IUNWIND", "eval canceled").setFatal(true);
        }
    }

    private synchronized Set<Runnable> take() {
        Set<Runnable> taken = waiting;
        waiting = Set.of();
        due = false;
        return taken;
    }
}
