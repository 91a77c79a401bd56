/** The commands of the event loop: {@code after}, {@code vwait}, {@code fileevent}, {@code fcopy} and their kin. */
@NullMarked
package dev.stackmark.tcl.internal.events;

import org.jspecify.annotations.NullMarked;
