/** The {@code string} and {@code tcl::prefix} commands. */
@NullMarked
package dev.stackmark.tcl.internal.strings;

import org.jspecify.annotations.NullMarked;
