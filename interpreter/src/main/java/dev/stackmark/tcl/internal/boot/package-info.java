/** The one place where subsystems are registered, each behind the flag that compiles it out. */
@NullMarked
package dev.stackmark.tcl.internal.boot;

import org.jspecify.annotations.NullMarked;
