package dev.stackmark.reports.internal.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Histograms of byte counts, one under another on a shared logarithmic axis. */
public record Histograms(String title, String note, String alternative, String axisLabel, List<Sample> samples)
        implements Chart {

    private static final double BINS_PER_DOUBLING = 4;

    /** Heights are parts of a row. The least one keeps a lone deep test in sight. */
    private static final double TALLEST_BAR = 0.58;

    private static final double LEAST_BAR = 0.05;

    /** One row: how many values fall in each bin. */
    public record Sample(String label, int colour, LongSummaryStatistics range, Map<Integer, Integer> bins) {

        /** There must be at least one value. */
        public static Sample of(String label, int colour, long[] bytes) {
            Map<Integer, Integer> bins = new TreeMap<>();
            for (long value : bytes) {
                bins.merge((int) (BytesAxis.position((double) value) * BINS_PER_DOUBLING), 1, Integer::sum);
            }
            return new Sample(label, colour, Arrays.stream(bytes).summaryStatistics(), bins);
        }
    }

    @Override
    public int seriesCount() {
        return samples.size();
    }

    @Override
    public JFreeChart draw(Theme theme) {
        LongSummaryStatistics all = new LongSummaryStatistics();
        samples.forEach(sample -> all.combine(sample.range()));
        BytesAxis bytes = new BytesAxis(axisLabel, (double) all.getMin(), (double) all.getMax());
        NumberAxis rows = new NumberAxis("Tests");
        rows.setRange(-0.08, samples.size());
        rows.setTickLabelsVisible(false);

        XYBarRenderer renderer = new XYBarRenderer(0.12);
        renderer.setUseYInterval(true);
        renderer.setShadowVisible(false);
        renderer.setBarPainter(new StandardXYBarPainter());
        XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
        XYPlot plot = new XYPlot(bars, bytes, rows, renderer);
        plot.setRangeGridlinesVisible(false);
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            int row = samples.size() - 1 - i;
            bars.addSeries(bars(sample, row));
            renderer.setSeriesPaint(i, theme.series(sample.colour()));
            plot.addAnnotation(span(sample, row, theme));
            plot.addAnnotation(label(sample.label(), bytes.getLowerBound(), row, theme));
        }
        return theme.frame(plot);
    }

    private static XYIntervalSeries bars(Sample sample, int row) {
        int fullest = sample.bins().values().stream().reduce(1, Math::max);
        XYIntervalSeries series = new XYIntervalSeries(row);
        sample.bins().forEach((bin, count) -> {
            double left = bin / BINS_PER_DOUBLING;
            double top = row + Math.max(LEAST_BAR, TALLEST_BAR * count / fullest);
            series.add(left, left, left + 1 / BINS_PER_DOUBLING, top, row, top);
        });
        return series;
    }

    private static XYLineAnnotation span(Sample sample, int row, Theme theme) {
        double from = BytesAxis.position((double) sample.range().getMin());
        double to = BytesAxis.position((double) sample.range().getMax());
        return new XYLineAnnotation(from, row, to, row, new BasicStroke(1), theme.series(sample.colour()));
    }

    private static XYTextAnnotation label(String text, double left, int row, Theme theme) {
        XYTextAnnotation label = new XYTextAnnotation(" " + text, left, row + TALLEST_BAR + 0.04);
        label.setTextAnchor(TextAnchor.BOTTOM_LEFT);
        label.setFont(Theme.font().deriveFont(Font.BOLD, 11));
        label.setPaint(theme.ink());
        return label;
    }
}
