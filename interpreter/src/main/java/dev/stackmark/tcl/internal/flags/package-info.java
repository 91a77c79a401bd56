/** The build flags, as constants that the Java compiler folds. */
@NullMarked
package dev.stackmark.tcl.internal.flags;

import org.jspecify.annotations.NullMarked;
