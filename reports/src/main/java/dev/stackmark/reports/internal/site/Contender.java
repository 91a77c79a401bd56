package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.reports.internal.data.VariantData;
import dev.stackmark.reports.internal.size.Build;
import dev.stackmark.reports.internal.stack.Distribution;
import dev.stackmark.reports.internal.stack.NamedSweep;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One variant with all that was measured of it. A figure that was not measured is NaN. */
record Contender(VariantData data, Optional<NamedSweep> sweep, Optional<Build> build) {

    static Contender read(VariantData data) {
        return new Contender(data, data.sweep(), data.build());
    }

    String name() {
        return data.name();
    }

    boolean hasRecords() {
        return sweep.isPresent() || build.isPresent() || data.frameLog().isPresent();
    }

    double need(ToDoubleFunction<Distribution> statistic) {
        return sweep.map(it -> statistic.applyAsDouble(it.peakBytes())).orElse(Double.NaN);
    }

    double sizeBytes() {
        return build.map(it -> (double) it.size().artifactBytes()).orElse(Double.NaN);
    }

    Optional<Advice> advice() {
        return sweep.flatMap(NamedSweep::info).flatMap(SweepInfo::advice);
    }

    /** The advice as it is typed: a JVM option, or a shell command for a native program. */
    Optional<String> stackSetting() {
        boolean isNative = sweep.flatMap(NamedSweep::info)
                .filter(info -> info.environment().mode().equals("native"))
                .isPresent();
        return advice().map(it -> isNative ? "ulimit -s " + it.suggestedKb() : "-Xss" + it.suggestedKb() + "k");
    }
}
