/** The commands that lay out a workspace and build its variants. */
@NullMarked
package dev.stackmark.workbench.internal.build;

import org.jspecify.annotations.NullMarked;
