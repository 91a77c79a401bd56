package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.RunFailedException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the crossing benchmark found for one shell.
 *
 * @param growth for each pair of a change and a read, how much longer N steps take when N is ten times as large
 */
record GrowthTable(String shell, Map<String, Double> growth) {
    private static final double LINEAR = 10;
    private static final double TOLERATED = 2;

    /** Each line has a pair, and the times of one step at the two sizes, between tabs. */
    static GrowthTable parse(String shell, String output) {
        Map<String, Double> growth = new LinkedHashMap<>();
        output.lines().map(line -> line.split("\t", -1)).forEach(fields -> {
            if (fields.length != 3) {
                throw new RunFailedException(shell + " printed no times for " + fields[0]);
            }
            growth.put(fields[0], LINEAR * Double.parseDouble(fields[2]) / Double.parseDouble(fields[1]));
        });
        return new GrowthTable(shell, growth);
    }

    /** The pairs that grow more than twice as fast as in the reference, where that is taken to be at least linear. */
    List<String> cliffs(GrowthTable reference) {
        return growth.keySet().stream()
                .filter(pair -> of(pair) > TOLERATED * Math.max(LINEAR, reference.of(pair)))
                .toList();
    }

    String format(GrowthTable reference) {
        List<String> cliffs = cliffs(reference);
        var text = new StringBuilder("%s: %d of %d pairs grow more than twice as fast as in %s\n"
                .formatted(shell, cliffs.size(), growth.size(), reference.shell));
        for (String pair : cliffs) {
            text.append(String.format(
                    Locale.ROOT, "  %3.0f times against %3.0f  %s\n", of(pair), reference.of(pair), pair));
        }
        return text.toString();
    }

    private double of(String pair) {
        return growth.getOrDefault(pair, LINEAR);
    }
}
