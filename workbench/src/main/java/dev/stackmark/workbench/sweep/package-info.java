/** The commands that measure tests. */
@NullMarked
package dev.stackmark.workbench.sweep;

import org.jspecify.annotations.NullMarked;
