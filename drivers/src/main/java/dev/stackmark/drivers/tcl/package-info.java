/** Tcl test files as a subject. */
@NullMarked
package dev.stackmark.drivers.tcl;

import org.jspecify.annotations.NullMarked;
