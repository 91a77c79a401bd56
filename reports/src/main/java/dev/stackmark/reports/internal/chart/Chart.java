package dev.stackmark.reports.internal.chart;

import org.jfree.chart.JFreeChart;

/** A chart that can be drawn in either theme, and put into words. */
public interface Chart {

    String title();

    /** How to read it. */
    String note();

    /** What it shows, for readers who cannot see it. */
    String alternative();

    /** How many variants it shows, which decides its height. */
    int seriesCount();

    JFreeChart draw(Theme theme);
}
