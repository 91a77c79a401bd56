/** The {@code format} and {@code scan} commands. */
@NullMarked
package dev.stackmark.tcl.internal.format;

import org.jspecify.annotations.NullMarked;
