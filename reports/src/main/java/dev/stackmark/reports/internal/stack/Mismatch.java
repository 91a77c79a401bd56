package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.records.intermodule.Messages;
import java.util.List;
import java.util.stream.Stream;

/** A condition that changes frame sizes, and that two sweeps did not share. */
public record Mismatch(String condition, String before, String after) {

    static List<Mismatch> between(Environment before, Environment after) {
        return Stream.of(
                        new Mismatch("mode", before.mode(), after.mode()),
                        new Mismatch("JVM", before.jvm(), after.jvm()),
                        new Mismatch("platform", before.platform(), after.platform()))
                .filter(it -> !it.before.equalsIgnoreCase(it.after))
                .toList();
    }

    @Override
    public String toString() {
        return "the " + condition + " differs (" + Messages.quote(before) + ", then " + Messages.quote(after) + ")";
    }
}
