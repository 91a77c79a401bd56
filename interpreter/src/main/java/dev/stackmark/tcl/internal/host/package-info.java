/** What the interpreter knows of the process and machine that it runs on. */
@NullMarked
package dev.stackmark.tcl.internal.host;

import org.jspecify.annotations.NullMarked;
