/** Channels: buffering, encoding and line ends over any kind of device, and the commands that use them. */
@NullMarked
package dev.stackmark.tcl.internal.channel;

import org.jspecify.annotations.NullMarked;
