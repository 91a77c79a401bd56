/** Static size across variants. */
@NullMarked
package dev.stackmark.reports.internal.size;

import org.jspecify.annotations.NullMarked;
