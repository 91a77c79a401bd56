/** Leaves out of a compiled program what it cannot reach, and makes the rest smaller. */
@NullMarked
package dev.stackmark.drivers.internal.shrink;

import org.jspecify.annotations.NullMarked;
