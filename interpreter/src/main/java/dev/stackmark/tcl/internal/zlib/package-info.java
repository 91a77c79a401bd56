/** The {@code zlib} command, its streams and its channel transforms. */
@NullMarked
package dev.stackmark.tcl.internal.zlib;

import org.jspecify.annotations.NullMarked;
