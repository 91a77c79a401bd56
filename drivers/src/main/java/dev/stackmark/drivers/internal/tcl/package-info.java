/** Tcl test files as a subject. */
@NullMarked
package dev.stackmark.drivers.internal.tcl;

import org.jspecify.annotations.NullMarked;
