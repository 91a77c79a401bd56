/** Turns measurements into statistics, comparisons, pages and charts. */
@NullMarked
package dev.stackmark.reports;

import org.jspecify.annotations.NullMarked;
