/** TCP sockets as channels. */
@NullMarked
package dev.stackmark.tcl.internal.socket;

import org.jspecify.annotations.NullMarked;
