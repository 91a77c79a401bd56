/** The commands that lay out a workspace and build its variants. */
@NullMarked
package dev.stackmark.workbench.build;

import org.jspecify.annotations.NullMarked;
