package dev.stackmark.tcl.internal.runtime;

/** Enforces limits and cancellation. While one is set, every command is dispatched, and so counted. */
public interface Watchdog {
    /** Called before each command, script and loop iteration. Throws a {@link TclException} to stop. */
    void check();

    /** Like {@link #check}, for a command that waits: it counts nothing, and always looks at the clock. */
    void checkIdle();

    /** The time, in epoch milliseconds, at which a wait must wake to check; {@link Long#MAX_VALUE} for never. */
    long deadline();
}
