package dev.stackmark.reports.internal.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at 256 B, 1 KiB, 4 KiB and so on. Values go on it through {@link #position}. */
final class BytesAxis extends NumberAxis {

    private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");
    private static final int PIXELS_PER_TICK = 58;

    BytesAxis(String label, double leastBytes, double mostBytes) {
        super(label);
        setRange(Math.floor(position(leastBytes) - 0.2), Math.ceil(position(mostBytes) + 0.2));
    }

    static double position(double bytes) {
        return Math.log(Math.max(1, bytes)) / Math.log(2);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double room = Math.max(1, across ? area.getWidth() : area.getHeight() * 1.5);
        int step = (int) Math.ceil(getRange().getLength() * PIXELS_PER_TICK / room);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int power = Math.max(0, (int) getLowerBound()); power <= getUpperBound(); power++) {
            if ((power - 10) % step == 0) {
                String label = (1 << (power % 10)) + " " + UNITS.get(power / 10);
                ticks.add(new NumberTick(power, label, anchor, anchor, 0));
            }
        }
        return ticks;
    }
}
