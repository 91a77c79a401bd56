/** A modular Tcl 8.6 interpreter that depends on the JDK alone. */
@NullMarked
package dev.stackmark.tcl;

import org.jspecify.annotations.NullMarked;
