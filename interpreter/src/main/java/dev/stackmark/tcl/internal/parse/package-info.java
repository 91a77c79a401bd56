/** Turns the text of scripts and expressions into trees. No parser here recurses, however deep the nesting. */
@NullMarked
package dev.stackmark.tcl.internal.parse;

import org.jspecify.annotations.NullMarked;
