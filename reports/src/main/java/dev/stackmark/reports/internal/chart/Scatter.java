package dev.stackmark.reports.internal.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A cost against bytes of stack, with a point for each variant. Shapes tell points apart where colours do not. */
public record Scatter(
        String title, String note, String alternative, String costLabel, String bytesLabel, List<Point> points)
        implements Chart {

    /** One variant. */
    public record Point(String label, int colour, double cost, double bytes) {}

    @Override
    public int seriesCount() {
        return points.size();
    }

    @Override
    public JFreeChart draw(Theme theme) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            XYSeries series = new XYSeries(point.label());
            series.add(point.cost(), BytesAxis.position(point.bytes()));
            data.addSeries(series);
            renderer.setSeriesPaint(i, theme.series(point.colour()));
            renderer.setSeriesShape(i, shape(point.colour()));
        }
        DoubleSummaryStatistics bytes =
                points.stream().mapToDouble(Point::bytes).summaryStatistics();
        XYPlot plot = new XYPlot(data, costAxis(), new BytesAxis(bytesLabel, bytes.getMin(), bytes.getMax()), renderer);
        JFreeChart chart = theme.frame(plot);
        chart.addLegend(legend(plot, theme));
        return chart;
    }

    /** Starts at zero, so that a small difference looks small. */
    private NumberAxis costAxis() {
        NumberAxis axis = new NumberAxis(costLabel);
        axis.setUpperMargin(0.1);
        axis.setTickLabelInsets(new RectangleInsets(2, 9, 2, 9));
        axis.setNumberFormatOverride(new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private static LegendTitle legend(XYPlot plot, Theme theme) {
        LegendTitle legend = new LegendTitle(plot);
        legend.setPosition(RectangleEdge.TOP);
        legend.setItemFont(Theme.font());
        legend.setItemPaint(theme.ink());
        legend.setItemLabelPadding(new RectangleInsets(2, 2, 2, 10));
        return legend;
    }

    private static Shape shape(int index) {
        return switch (index % 5) {
            case 0 -> new Rectangle2D.Double(-5, -5, 10, 10);
            case 1 -> ShapeUtils.createDiamond(7);
            case 2 -> ShapeUtils.createUpTriangle(6);
            case 3 -> ShapeUtils.createDownTriangle(6);
            default -> new Ellipse2D.Double(-6, -6, 12, 12);
        };
    }
}
