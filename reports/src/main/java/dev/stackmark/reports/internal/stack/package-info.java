/** Statistics over sweeps, and the differences between them. */
@NullMarked
package dev.stackmark.reports.internal.stack;

import org.jspecify.annotations.NullMarked;
