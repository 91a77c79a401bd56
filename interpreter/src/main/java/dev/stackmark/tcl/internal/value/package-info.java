/** Tcl's values, their conversions and its errors. Nothing here knows of an interpreter. */
@NullMarked
package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.NullMarked;
