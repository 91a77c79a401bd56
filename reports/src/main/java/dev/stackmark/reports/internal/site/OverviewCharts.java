package dev.stackmark.reports.internal.site;

import static java.util.stream.Collectors.joining;

import dev.stackmark.reports.internal.chart.Chart;
import dev.stackmark.reports.internal.chart.Histograms;
import dev.stackmark.reports.internal.chart.Scatter;
import dev.stackmark.reports.internal.document.Charts;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Distribution;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of the first page. A variant has the same colour in all of them. */
final class OverviewCharts {

    private final List<Contender> measured;

    private OverviewCharts(Study study) {
        measured = study.subjects().stream()
                .filter(subject -> !Double.isNaN(subject.need(Distribution::max)))
                .toList();
    }

    static Charts of(Study study) {
        OverviewCharts charts = new OverviewCharts(study);
        Speeds speeds = study.speeds();
        return new Charts(Stream.of(
                        charts.distributions(),
                        charts.againstStack("Size", "KiB", it -> it.sizeBytes() / 1024),
                        charts.againstStack("Run time", speeds.unit(), it -> speeds.relativeTime(it.name())))
                .flatMap(Optional::stream)
                .toList());
    }

    private Optional<Chart> distributions() {
        if (measured.isEmpty()) {
            return Optional.empty();
        }
        List<Histograms.Sample> samples = IntStream.range(0, measured.size())
                .mapToObj(i -> Histograms.Sample.of(
                        measured.get(i).name(),
                        i,
                        measured.get(i).sweep().orElseThrow().peakBytes().values()))
                .toList();
        String alternative = measured.stream()
                .map(it -> it.name() + ": from " + Words.bytes(it.need(Distribution::min)) + " to "
                        + Words.bytes(it.need(Distribution::max)) + ", median "
                        + Words.bytes(it.need(Distribution::median)) + ".")
                .collect(joining(" ", "Histograms of stack need. ", ""));
        return Optional.of(new Histograms(
                "How much stack the tests need",
                "Taller bars hold more tests. Further left is better.",
                alternative,
                "Stack need (log scale)",
                samples));
    }

    private Optional<Chart> againstStack(String cost, String unit, ToDoubleFunction<Contender> figure) {
        List<Scatter.Point> points = IntStream.range(0, measured.size())
                .mapToObj(i -> new Scatter.Point(
                        measured.get(i).name(),
                        i,
                        figure.applyAsDouble(measured.get(i)),
                        measured.get(i).need(Distribution::mean)))
                .filter(point -> point.cost() > 0)
                .toList();
        if (points.size() < 2) {
            return Optional.empty();
        }
        String title = cost + " against stack";
        String alternative = points.stream()
                .map(it -> it.label() + ": " + Words.rounded(it.cost()) + " " + unit + ", and "
                        + Words.bytes(it.bytes()) + " of stack on average.")
                .collect(joining(" ", title + ". ", ""));
        return Optional.of(new Scatter(
                title,
                "A point for each variant. Lower and further left is better.",
                alternative,
                cost + " (" + unit + ")",
                "Mean stack need (log scale)",
                points));
    }
}
