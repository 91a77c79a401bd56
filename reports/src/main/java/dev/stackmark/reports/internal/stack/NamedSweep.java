package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The result of one sweep, under the name that reports give it, with the statistics of its measured tests. */
public record NamedSweep(String name, SweepResult result, Distribution peakBytes, Distribution crashKb) {

    public static NamedSweep read(String name, Path usageFile) {
        SweepResult result = SweepFiles.read(usageFile);
        return new NamedSweep(name, result, over(result, TestUsage::peakBytes), over(result, TestUsage::crashKb));
    }

    private static Distribution over(SweepResult result, ToLongFunction<TestUsage> figure) {
        return new Distribution(result.tests().stream().filter(TestUsage::isOk).mapToLong(figure));
    }

    public List<TestUsage> tests() {
        return result.tests();
    }

    public Optional<SweepInfo> info() {
        return result.info();
    }

    public Stream<TestUsage> measured() {
        return tests().stream().filter(TestUsage::isOk);
    }

    public int unmeasuredCount() {
        return tests().size() - peakBytes.count();
    }

    /** Why a test was not measured, or a caveat about its figure; often empty. */
    public String reason(TestUsage test) {
        return result.reasons().getOrDefault(test.id(), "");
    }
}
