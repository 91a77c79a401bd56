/** The {@code binary} command. A byte array is a string of which only the low byte of each character counts. */
@NullMarked
package dev.stackmark.tcl.internal.binary;

import org.jspecify.annotations.NullMarked;
