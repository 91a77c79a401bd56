package dev.stackmark.tcl.internal.events;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Watchdog;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** Keeps a command that waits within its interpreter's limits, and lets it be cancelled or interrupted. */
final class Patience {
    /** How soon a cancellation from another thread is noticed. */
    private static final long SLICE_MILLIS = 50;

    private Patience() {}

    /** Like {@link #check}, with the shorter message that Tcl's event loop has for a limit. */
    static long checkBetweenEvents(Interp interp) {
        try {
            return check(interp);
        } catch (TclException stop) {
            throw stop.getMessage().endsWith("limit exceeded")
                    ? new TclException(Value.of("limit exceeded"), stop.errorCode()).setFatal(stop.isFatal())
                    : stop;
        }
    }

    /** Throws if the wait must end, and otherwise says how long it may go on before asking again. */
    static long check(Interp interp) {
        interp.engine.requests.serve();
        if (interp.isDeleted()) {
            interp.checkWatchdog();
        }
        Watchdog watchdog = interp.watchdog();
        if (watchdog == null) {
            return SLICE_MILLIS;
        }
        watchdog.checkIdle();
        return Math.max(1, Math.min(SLICE_MILLIS, watchdog.deadline() - System.currentTimeMillis()));
    }
}
