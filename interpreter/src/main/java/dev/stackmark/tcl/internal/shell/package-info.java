/** What the command-line shell does with its arguments and its standard input. */
@NullMarked
package dev.stackmark.tcl.internal.shell;

import org.jspecify.annotations.NullMarked;
