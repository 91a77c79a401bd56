/** The commands that measure tests. */
@NullMarked
package dev.stackmark.workbench.internal.sweep;

import org.jspecify.annotations.NullMarked;
