/** Conversion between Tcl's strings and bytes. */
@NullMarked
package dev.stackmark.tcl.internal.encoding;

import org.jspecify.annotations.NullMarked;
