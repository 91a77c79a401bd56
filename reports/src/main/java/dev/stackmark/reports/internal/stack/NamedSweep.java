package dev.stackmark.reports.internal.stack;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Completeness;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The result of one sweep or watch, under the name that reports give it, with the statistics of its measured tests.
 *
 * @param needs the figures that it looked for, whether or not a test has them
 */
public record NamedSweep(
        String name,
        SweepResult result,
        Completeness completeness,
        Set<Need> needs,
        Distribution peakBytes,
        Distribution crashKb,
        Distribution worstBytes) {
    /** More turns than nested class loading or a test framework makes. */
    private static final int RECURSION_TURNS = 16;

    private static final Pattern JDK_FRAME = Pattern.compile("(java|jdk|sun)\\.");

    public static NamedSweep read(String name, Path usageFile) {
        SweepResult result = SweepFiles.read(usageFile);
        return of(name, result, SweepFiles.completeness(usageFile, result.tests()));
    }

    public static NamedSweep empty() {
        return of(
                "",
                new SweepResult(List.of(), Optional.empty(), Map.of(), Map.of()),
                new Completeness(0, OptionalLong.empty(), false));
    }

    private static NamedSweep of(String name, SweepResult result, Completeness completeness) {
        Set<Need> needs = EnumSet.of(Need.PEAK);
        for (Need need : Need.values()) {
            if (result.tests().stream().anyMatch(test -> need.bytes(test) > 0)) {
                needs.add(need);
            }
        }
        // An empty column is left out. It means "no other thread worked" in all but the files of version 0.1.0.
        if (needs.size() > 1 || completeness.writtenRows().isPresent()) {
            needs.add(Need.OTHER_THREAD);
        }
        return new NamedSweep(
                name,
                result,
                completeness,
                needs,
                over(result, TestUsage::peakBytes),
                over(result, TestUsage::crashKb),
                over(result, TestUsage::worstBytes));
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

    public Optional<FoldedTrace> trace(TestUsage test) {
        return Optional.ofNullable(result.traces().get(test.id()));
    }

    /** Whether a row's trace has a long cycle, or comes back many times to one frame outside the JDK. */
    public boolean showsRecursion(TestUsage test) {
        Map<String, Long> times = new HashMap<>();
        for (FoldedTrace.Run run : trace(test).map(FoldedTrace::runs).orElse(List.of())) {
            if (run.repeats() >= RECURSION_TURNS) {
                return true;
            }
            run.frames().stream()
                    .filter(frame -> !JDK_FRAME.matcher(frame).lookingAt())
                    .forEach(frame -> times.merge(frame, (long) run.repeats(), Long::sum));
        }
        return times.values().stream().anyMatch(count -> count >= RECURSION_TURNS);
    }

    /** Whether a method's frame has one size for the whole run, as it has not under the JIT. */
    boolean hasSteadyFrames() {
        return info().filter(it ->
                        Set.of("int", "c1", "c2").contains(it.environment().mode()))
                .isPresent();
    }

    public boolean knows(Need need) {
        return needs.contains(need);
    }

    /** Whether any test has a figure besides its {@code peak_bytes}. */
    public boolean hasOtherNeeds() {
        return measured().anyMatch(test -> Need.FIRST_RUN.bytes(test) > 0 || Need.OTHER_THREAD.bytes(test) > 0);
    }

    public boolean isNative() {
        return info().filter(it -> it.environment().isNative()).isPresent();
    }

    /** Whether all its figures come from one run. */
    public boolean isObserved() {
        return info().filter(it -> it.environment().isObserved()).isPresent();
    }

    /** Whether a row's {@code peak_bytes} comes from one run. Set-up and threads cannot be replayed. */
    public boolean isObserved(TestUsage row) {
        return row.isOk() && (isObserved() || row.extras().observed() || !isTest(row));
    }

    /** Whether a row stands for a test, and not for a file, a class's set-up or a pool of threads. */
    public static boolean isTest(TestUsage row) {
        return !row.test().equals(TestUsage.WHOLE_FILE) && !row.test().equals(TestUsage.SET_UP) && !isPool(row);
    }

    public static boolean isPool(TestUsage row) {
        return row.file().startsWith(TestUsage.THREADS);
    }

    /** The advice as it is typed: a JVM option, or a shell command for a native program. */
    public Optional<String> stackSetting() {
        return advice().map(it -> isNative() ? "ulimit -s " + it.suggestedKb() : "-Xss" + it.suggestedKb() + "k");
    }

    public Optional<Advice> advice() {
        return info().flatMap(SweepInfo::advice);
    }
}
