package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The lines that end a sweep: what was measured, and the stack size to use. */
public final class SweepSummary {
    private static final int MOST_REASONS = 3;

    private SweepSummary() {}

    public static String of(String label, SweepResult result, Path usageFile) {
        Map<Status, Long> counts = result.tests().stream()
                .filter(test -> !test.isOk() || !test.test().equals(TestUsage.SET_UP))
                .collect(Collectors.groupingBy(
                        TestUsage::status, () -> new EnumMap<>(Status.class), Collectors.counting()));
        String tally = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
        String advice = result.info()
                .flatMap(info -> info.advice().map(known -> advice(known, info, result)))
                .orElse("  no test was measured, so there is no advice\n");
        return label + ": " + (tally.isEmpty() ? "no tests" : tally) + " in " + usageFile + "\n" + advice
                + caveats(result);
    }

    private static String caveats(SweepResult result) {
        Map<String, Long> counts = result.tests().stream()
                .filter(test -> test.isOk() && result.reasons().containsKey(test.id()))
                .collect(Collectors.groupingBy(
                        test -> result.reasons().get(test.id()), TreeMap::new, Collectors.counting()));
        String general = result.info().stream()
                .flatMap(info -> info.caveats().stream())
                .map(caveat -> "  " + caveat + "\n")
                .collect(Collectors.joining());
        String more = counts.size() > MOST_REASONS ? "  stack.reasons has more\n" : "";
        return general
                + counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(MOST_REASONS)
                        .map(count -> "  " + count.getValue() + (count.getValue() == 1 ? " test: " : " tests: ")
                                + count.getKey() + "\n")
                        .collect(Collectors.joining("", "", more));
    }

    private static String advice(Advice advice, SweepInfo info, SweepResult result) {
        Environment environment = info.environment();
        String setting = environment.isNative() ? "ulimit -s %d" : "-Xss%dk";
        TestUsage deepest = result.tests().stream()
                .filter(test -> test.id().equals(advice.deepest()))
                .findFirst()
                .orElseThrow();
        String sizes = String.format(
                Locale.ROOT,
                "  smallest " + setting + ", with a margin " + setting
                        + " (mode %s); set by %s, which needs %,d bytes%s\n",
                advice.smallestKb(),
                advice.suggestedKb(),
                environment.mode(),
                advice.deepest().toString().replaceAll("\\p{Cntrl}", " "),
                deepest.worstBytes(),
                circumstance(deepest));
        String proof =
                advice.proof().isEmpty() ? "unproved: no plain run has passed on it" : "proved: " + advice.proof();
        return sizes + "  the size with a margin is " + proof + "\n";
    }

    private static String circumstance(TestUsage test) {
        if (test.worstBytes() == test.extras().otherThreadBytes()) {
            return " on another thread";
        }
        return test.worstBytes() > test.peakBytes() ? " on its first run" : "";
    }
}
