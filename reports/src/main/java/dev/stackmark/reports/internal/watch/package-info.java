/** The report on a watched program. */
@NullMarked
package dev.stackmark.reports.internal.watch;

import org.jspecify.annotations.NullMarked;
