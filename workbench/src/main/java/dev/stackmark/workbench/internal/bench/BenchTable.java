package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.speed.Timing;
import dev.stackmark.drivers.speed.Timing.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The text that {@code bench} prints: seconds by subject and workload, and each row's ratio to the first. */
final class BenchTable {
    private BenchTable() {}

    static String format(List<Timing> timings) {
        List<String> workloads =
                timings.stream().map(Timing::workload).distinct().toList();
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        for (Timing timing :
                timings.stream().sorted(Comparator.comparing(Timing::method)).toList()) {
            String label = timing.subject() + (timing.method() == Method.WARM ? " (warm)" : "");
            rows.computeIfAbsent(label, first -> new LinkedHashMap<>()).put(timing.workload(), timing.seconds());
        }
        Map.Entry<String, Map<String, Double>> reference =
                rows.entrySet().iterator().next();
        List<List<String>> cells = new ArrayList<>();
        cells.add(row("seconds", workloads, "ratio"));
        rows.forEach((label, seconds) -> cells.add(row(
                label,
                workloads.stream()
                        .map(name -> seconds.containsKey(name) ? number(seconds.get(name)) : "n/a")
                        .toList(),
                ratio(seconds, reference.getValue()))));
        return align(cells) + "\nratio: the geometric mean of the times, where " + reference.getKey() + " is 1\n";
    }

    private static List<String> row(String first, List<String> middle, String last) {
        List<String> row = new ArrayList<>(middle);
        row.add(0, first);
        row.add(last);
        return row;
    }

    private static String ratio(Map<String, Double> seconds, Map<String, Double> reference) {
        OptionalDouble meanLog = seconds.entrySet().stream()
                .mapToDouble(time -> Math.log(time.getValue() / reference.getOrDefault(time.getKey(), Double.NaN)))
                .filter(Double::isFinite)
                .average();
        return meanLog.isPresent() ? number(Math.exp(meanLog.getAsDouble())) : "n/a";
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private static String align(List<List<String>> cells) {
        int[] widths = IntStream.range(0, cells.get(0).size())
                .map(column -> cells.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        var text = new StringBuilder();
        for (List<String> row : cells) {
            text.append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
            for (int column = 1; column < widths.length; column++) {
                text.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                        .append(row.get(column));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
