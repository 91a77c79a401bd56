package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.records.intermodule.Messages;
import java.util.List;
import java.util.stream.Stream;

/** A condition that changes the figures, and that two sweeps did not share. */
public record Mismatch(String condition, String before, String after) {
    private static final String METHOD = "method";
    private static final String ULIMIT = "ulimit -s";

    static List<Mismatch> between(Environment before, Environment after) {
        return Stream.of(
                        new Mismatch(METHOD, before.method(), after.method()),
                        new Mismatch("mode", before.mode(), after.mode()),
                        new Mismatch("JVM", before.jvm(), after.jvm()),
                        new Mismatch("platform", before.platform(), after.platform()))
                .filter(it -> !it.before.equalsIgnoreCase(it.after))
                .toList();
    }

    /** Two methods of sweeping give much the same figure. Watching does not. */
    public boolean forbidsComparing() {
        return !condition.equals(METHOD) || isWatchAgainstSweep();
    }

    private boolean isWatchAgainstSweep() {
        return condition.equals(METHOD) && List.of(before, after).contains(Environment.HIGH_WATER_MARK);
    }

    @Override
    public String toString() {
        return "the " + condition + " differs (" + Messages.quote(before) + ", then " + Messages.quote(after) + ")"
                + consequence();
    }

    private String consequence() {
        if (isWatchAgainstSweep()) {
            return ", and a watch and a sweep count from different places";
        }
        boolean leftUlimit = condition.equals(METHOD) && before.startsWith(ULIMIT) && !after.startsWith(ULIMIT);
        return leftUlimit
                ? "; to measure as before, put \"method = ulimit\" in cdrive.cfg, or else renew the baseline"
                : "";
    }
}
