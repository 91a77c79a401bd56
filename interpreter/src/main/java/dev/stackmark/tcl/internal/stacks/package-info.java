/** The package {@code struct::stack}, version 2. */
@NullMarked
package dev.stackmark.tcl.internal.stacks;

import org.jspecify.annotations.NullMarked;
