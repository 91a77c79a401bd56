/** Reading the words of a command, with Tcl's messages for those that are wrong. */
@NullMarked
package dev.stackmark.tk.internal.words;

import org.jspecify.annotations.NullMarked;
