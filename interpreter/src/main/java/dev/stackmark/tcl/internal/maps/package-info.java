/** The commands for Tcl's two kinds of map: {@code dict} for values and {@code array} for variables. */
@NullMarked
package dev.stackmark.tcl.internal.maps;

import org.jspecify.annotations.NullMarked;
