/** The data structures behind the bundled {@code struct} packages, for use from Java. */
@NullMarked
package dev.stackmark.tcl.struct;

import org.jspecify.annotations.NullMarked;
