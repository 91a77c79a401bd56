package dev.stackmark.reports.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The colours of a chart, which match those of the page. Series use Okabe and Ito's colour-blind-safe palette. */
public enum Theme {
    LIGHT(0xffffff, 0x1b2330, 0x586377, 0xe4e8ee, 0x0072b2),
    DARK(0x171c25, 0xe7ebf2, 0x9ba7ba, 0x2b3342, 0x3d9bdb);

    private final int paper;
    private final int ink;
    private final int faintInk;
    private final int grid;
    private final int blue;

    Theme(int paper, int ink, int faintInk, int grid, int blue) {
        this.paper = paper;
        this.ink = ink;
        this.faintInk = faintInk;
        this.grid = grid;
        this.blue = blue;
    }

    Color ink() {
        return new Color(ink);
    }

    Color series(int index) {
        int[] palette = {0xd55e00, 0xe69f00, 0xcc79a7, 0x009e73, blue, 0x56b4e9, faintInk};
        return new Color(palette[index % palette.length]);
    }

    static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    }

    /** Puts a plot on this theme's paper, with nothing around it but its axes. */
    JFreeChart frame(XYPlot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(new Color(grid));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlinePaint(new Color(grid));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setInsets(new RectangleInsets(14, 0, 0, 26));
        for (ValueAxis axis : Arrays.asList(plot.getDomainAxis(), plot.getRangeAxis())) {
            axis.setAxisLineVisible(false);
            axis.setTickMarksVisible(false);
            axis.setLabelFont(font());
            axis.setLabelPaint(new Color(faintInk));
            axis.setTickLabelFont(font());
            axis.setTickLabelPaint(new Color(faintInk));
        }
        JFreeChart chart = new JFreeChart(null, font(), plot, false);
        chart.setBackgroundPaint(new Color(paper));
        chart.setTextAntiAlias(true);
        return chart;
    }
}
