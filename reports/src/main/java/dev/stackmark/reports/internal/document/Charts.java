package dev.stackmark.reports.internal.document;

import dev.stackmark.reports.internal.chart.Chart;
import java.util.List;

/** Charts that stand side by side. Other formats leave them out, since their figures are in tables too. */
public record Charts(List<Chart> charts) implements Block {

    @Override
    public List<Block> plain() {
        return List.of();
    }
}
