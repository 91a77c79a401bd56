/** The {@code javax.script} engine named {@code tcl}, built on the public API alone. */
@NullMarked
package dev.stackmark.tcl.internal.scripting;

import org.jspecify.annotations.NullMarked;
