/** The commands of {@code tcl::mathfunc} and {@code tcl::mathop}. */
@NullMarked
package dev.stackmark.tcl.internal.functions;

import org.jspecify.annotations.NullMarked;
