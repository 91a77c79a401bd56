/** Runs a command under the watching agent, or reads a running process, and makes records of what was seen. */
@NullMarked
package dev.stackmark.drivers.internal.watch;

import org.jspecify.annotations.NullMarked;
