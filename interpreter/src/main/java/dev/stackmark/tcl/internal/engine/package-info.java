/** Compiled code: its instructions, and the activation that steps through them. */
@NullMarked
package dev.stackmark.tcl.internal.engine;

import org.jspecify.annotations.NullMarked;
