/** What tclsh has from its script library: {@code unknown}, auto-loading and the search paths. */
@NullMarked
package dev.stackmark.tcl.internal.library;

import org.jspecify.annotations.NullMarked;
