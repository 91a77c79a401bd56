package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** All that is found out about one file in one mode: the needs of its tests, and then more about the few that are deep. */
final class FileStudy {
    private final Subject subject;
    private final String file;
    private final SweepOptions options;
    private final Session session;
    private final Path scratch;
    private final Set<String> tooSlow;
    private final FileSweep sweep;
    private final Map<String, Finding> findings;

    private FileStudy(Subject subject, String file, SweepOptions options, Session session, Path scratch) {
        this.subject = subject;
        this.file = file;
        this.options = options;
        this.session = session;
        this.scratch = scratch;
        tooSlow = subject.buildRun().map(run -> run.tooSlow(file, options)).orElse(Set.of());
        sweep = new FileSweep(session, options, tooSlow, (trial, seen) -> {});
        findings = sweep.measure(test -> true);
    }

    /** The findings in the file's order. The options have the session's own mode. */
    static Map<String, Finding> of(Subject subject, String file, SweepOptions options, Session session, Path scratch) {
        var study = new FileStudy(subject, file, options, session, scratch);
        if (subject.runsOnJvm() && options.mode() != Mode.JIT) {
            study.measureLevels();
            study.traceFirstRuns();
            study.readUnderTheJit();
        }
        study.dropWhatSaysNothing();
        return study.findings;
    }

    private void measureLevels() {
        Map<String, Long> budgets =
                budgets(finding -> Recursions.cycleOf(finding).isPresent(), finding -> finding.peakBytes() / 2);
        sweep.overflowOn(budgets)
                .forEach((test, frames) -> findings.computeIfPresent(
                        test,
                        (name, finding) -> finding.withLevel(
                                Recursions.levelBytes(finding, budgets.getOrDefault(name, 0L), frames))));
    }

    /** Only a new process has a first run to show. */
    private void traceFirstRuns() {
        Map<String, Long> budgets =
                budgets(Finding::hasDeepFirstRun, finding -> finding.extras().firstRunBytes() * 7 / 8);
        if (!budgets.isEmpty()) {
            session.reset();
            sweep.overflowOn(budgets)
                    .forEach((test, frames) ->
                            findings.computeIfPresent(test, (name, finding) -> finding.withTrace(frames)));
            session.reset();
        }
    }

    /** No pinned mode bounds the frames that the JIT really makes. They can set the advice only where a test is deep. */
    private void readUnderTheJit() {
        Set<String> deep = budgets(FileStudy::isDeep, Finding::peakBytes).keySet();
        if (deep.isEmpty() || !findings.containsKey(TestUsage.SET_UP)) {
            return;
        }
        Set<String> others = new HashSet<>(findings.keySet());
        others.addAll(tooSlow);
        others.removeAll(deep);
        // The other tests would keep the compiler busy, so in Java they run only if a deep one fails without them.
        Map<String, Finding> compiled = underTheJit(deep, session.repeatsMayFail() ? others : tooSlow);
        if (session.repeatsMayFail() && !deep.stream().map(compiled::get).allMatch(FileStudy::isMeasured)) {
            compiled = underTheJit(deep, tooSlow);
        }
        compiled.forEach((test, other) -> findings.computeIfPresent(
                test,
                (name, finding) -> finding.needingAtLeast(other.mostBytes())
                        .withLevel(Recursions.levelBytes(finding, other.peakBytes()))));
    }

    private Map<String, Finding> underTheJit(Set<String> wanted, Set<String> leftOut) {
        try (Session jit = subject.open(file, Mode.JIT, options, scratch)) {
            return new FileSweep(jit, options.withMode(Mode.JIT), leftOut, (trial, seen) -> {})
                    .measure(wanted::contains);
        }
    }

    private static boolean isMeasured(@Nullable Finding finding) {
        return finding != null && finding.status() == Status.OK;
    }

    private static boolean isDeep(Finding finding) {
        long unrepeated =
                Math.max(finding.extras().firstRunBytes(), finding.extras().otherThreadBytes());
        return (!finding.extras().observed() && finding.peakBytes() >= Recursions.DEEP_BYTES)
                || unrepeated >= Finding.CLASS_LOADING_BYTES + Recursions.DEEP_BYTES;
    }

    private Map<String, Long> budgets(Predicate<Finding> wanted, ToLongFunction<Finding> bytes) {
        Map<String, Long> budgets = new HashMap<>();
        findings.forEach((test, finding) -> {
            if (finding.status() == Status.OK && wanted.test(finding)) {
                budgets.put(test, bytes.applyAsLong(finding) / session.resolutionBytes() * session.resolutionBytes());
            }
        });
        return budgets;
    }

    /**
     * Outside Java code, first runs and set-up mostly show the loading of an interpreter's classes. They still count for
     * the advice, but get a figure or a row only if they are deep.
     */
    private void dropWhatSaysNothing() {
        findings.replaceAll((test, finding) -> {
            boolean keep = !test.equals(TestUsage.SET_UP) && (subject.isJavaCode() || finding.hasDeepFirstRun());
            Extras extras = finding.extras();
            return keep
                    ? finding
                    : finding.withExtras(
                            new Extras(0, extras.otherThreadBytes(), extras.levelBytes(), extras.observed()));
        });
        Finding setUp = findings.get(TestUsage.SET_UP);
        boolean alone = findings.values().stream()
                        .filter(finding -> finding.status() == Status.OK)
                        .count()
                < 2;
        if (setUp != null
                && setUp.status() == Status.OK
                && setUp.peakBytes() < Finding.CLASS_LOADING_BYTES
                && (alone || !subject.isJavaCode())) {
            findings.remove(TestUsage.SET_UP);
            findings.entrySet().stream()
                    .filter(entry -> entry.getValue().status() == Status.OK)
                    .max(Comparator.comparingLong(entry -> entry.getValue().peakBytes()))
                    .ifPresent(deepest -> deepest.setValue(deepest.getValue().needingAtLeast(setUp.mostBytes())));
        }
    }
}
