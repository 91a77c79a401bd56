/** The commands that build, take apart, search and sort lists. */
@NullMarked
package dev.stackmark.tcl.internal.lists;

import org.jspecify.annotations.NullMarked;
