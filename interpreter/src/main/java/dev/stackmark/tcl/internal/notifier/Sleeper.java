package dev.stackmark.tcl.internal.notifier;

/** How an event loop waits. This one waits on a monitor; sockets need another. */
public class Sleeper {
    private boolean woken;

    /** Returns after that long at most, and sooner if {@link #wake} is called or has been since the last sleep. */
    @SuppressWarnings("WaitNotInLoop") // Waking early only makes the event loop look again.
    public synchronized void sleep(long millis) {
        try {
            if (!woken && millis > 0) {
                wait(millis);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        woken = false;
    }

    /** Any thread may call this. */
    public synchronized void wake() {
        woken = true;
        notifyAll();
    }
}
