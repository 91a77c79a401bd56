/** Turns the tracer's copy of a stack into named frames, with gdb. */
@NullMarked
package dev.stackmark.drivers.internal.natives.unwind;

import org.jspecify.annotations.NullMarked;
