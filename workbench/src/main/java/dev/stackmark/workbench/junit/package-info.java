/** The {@code junit} command. */
@NullMarked
package dev.stackmark.workbench.junit;

import org.jspecify.annotations.NullMarked;
