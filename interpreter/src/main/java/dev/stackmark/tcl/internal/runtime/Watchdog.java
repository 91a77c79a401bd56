package dev.stackmark.tcl.internal.runtime;

/** Enforces limits and cancellation. While one is set, every command is dispatched, and so counted. */
public interface Watchdog {
    /** Called before each command, script and loop iteration. Throws a {@link TclException} to stop. */
    void check();
}
