/** The event loop itself: timers, idle calls, and waiting for sources of events. */
@NullMarked
package dev.stackmark.tcl.internal.notifier;

import org.jspecify.annotations.NullMarked;
