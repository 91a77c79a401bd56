package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.usage.Advice;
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

    /** The most that any test needed, in any run and on any thread. */
    double worstNeed() {
        return sweep.map(it -> it.worstBytes().max()).orElse(Double.NaN);
    }

    Optional<Advice> advice() {
        return sweep.flatMap(NamedSweep::advice);
    }

    Optional<String> stackSetting() {
        return sweep.flatMap(NamedSweep::stackSetting);
    }
}
