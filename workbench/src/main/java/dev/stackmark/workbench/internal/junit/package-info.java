/** The {@code junit} command. */
@NullMarked
package dev.stackmark.workbench.internal.junit;

import org.jspecify.annotations.NullMarked;
