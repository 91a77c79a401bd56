/** TclOO: objects, classes, the chains of methods that a call runs through, and the commands around them. */
@NullMarked
package dev.stackmark.tcl.internal.objects;

import org.jspecify.annotations.NullMarked;
