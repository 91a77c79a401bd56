/** The {@code package} command, version numbers, and the packages that come with the interpreter. */
@NullMarked
package dev.stackmark.tcl.internal.packages;

import org.jspecify.annotations.NullMarked;
