/** The stackmark command line and its distribution. */
@NullMarked
package dev.stackmark.workbench;

import org.jspecify.annotations.NullMarked;
