/** The command that watches a real program. */
@NullMarked
package dev.stackmark.workbench.internal.watch;

import org.jspecify.annotations.NullMarked;
