/** Reads frame logs and says which functions spend the stack. */
@NullMarked
package dev.stackmark.reports.internal.frames;

import org.jspecify.annotations.NullMarked;
