/** Files and directories: their names, {@code file}, {@code glob}, {@code open} and {@code source}. */
@NullMarked
package dev.stackmark.tcl.internal.files;

import org.jspecify.annotations.NullMarked;
