/** Child interpreters, aliases, hidden commands, limits, and packages that {@code load} brings in. */
@NullMarked
package dev.stackmark.tcl.internal.interps;

import org.jspecify.annotations.NullMarked;
