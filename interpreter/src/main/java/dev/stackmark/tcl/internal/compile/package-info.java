/** Turns parsed scripts into instructions. The control structures are written here, once, as compilers. */
@NullMarked
package dev.stackmark.tcl.internal.compile;

import org.jspecify.annotations.NullMarked;
