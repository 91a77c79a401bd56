/** The operators of {@code expr}, on integers of any size and on doubles. */
@NullMarked
package dev.stackmark.tcl.internal.math;

import org.jspecify.annotations.NullMarked;
