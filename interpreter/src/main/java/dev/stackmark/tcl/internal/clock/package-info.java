/** The {@code clock} command. */
@NullMarked
package dev.stackmark.tcl.internal.clock;

import org.jspecify.annotations.NullMarked;
