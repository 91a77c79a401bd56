/** Channels and transforms that are written in Tcl: {@code chan create} and {@code chan push}. */
@NullMarked
package dev.stackmark.tcl.internal.reflected;

import org.jspecify.annotations.NullMarked;
