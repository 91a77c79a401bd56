/** Draws charts with JFreeChart. */
@NullMarked
package dev.stackmark.reports.internal.chart;

import org.jspecify.annotations.NullMarked;
