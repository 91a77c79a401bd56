/** The stacks of native threads, as a small tracer in C reads them. */
@NullMarked
package dev.stackmark.drivers.internal.natives;

import org.jspecify.annotations.NullMarked;
