package dev.stackmark.reports.internal.render;

import dev.stackmark.reports.internal.chart.Chart;
import dev.stackmark.reports.internal.chart.Picture;
import dev.stackmark.reports.internal.chart.Picture.Screen;
import dev.stackmark.reports.internal.chart.Theme;

/** A chart as the page template needs it: its words, and either its pictures or why there are none. */
public record HtmlChart(String title, String note, String alternative, Chart chart) {

    HtmlChart(Chart chart) {
        this(chart.title(), chart.note(), chart.alternative(), chart);
    }

    /** Empty when the chart can be drawn. */
    public String obstacle() {
        return Picture.obstacle().orElse("");
    }

    public Picture picture(String theme, String screen) {
        return Picture.of(chart, Theme.valueOf(theme), Screen.valueOf(screen));
    }
}
