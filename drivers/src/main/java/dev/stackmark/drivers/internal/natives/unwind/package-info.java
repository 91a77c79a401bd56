/** Turns copies of stacks and bare addresses into named frames, with gdb and addr2line. */
@NullMarked
package dev.stackmark.drivers.internal.natives.unwind;

import org.jspecify.annotations.NullMarked;
