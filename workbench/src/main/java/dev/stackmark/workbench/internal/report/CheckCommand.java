package dev.stackmark.workbench.internal.report;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.Gate;
import dev.stackmark.workbench.internal.console.ExitStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark check}. */
@Command(
        name = "check",
        description = "Fail if a sweep is worse than its baseline: the gate for CI.",
        footer = "%nExample:%n  stackmark check --baseline baseline/stack.usage work/data/stack-all/stack.usage"
                + " --strict")
public final class CheckCommand extends ReportingCommand implements Callable<Integer> {

    @Option(
            names = "--baseline",
            paramLabel = "USAGE",
            description =
                    "The accepted stack.usage file, its directory, or a variant. Without it, only --max-kb is checked.")
    @Nullable
    Path baseline;

    @Parameters(paramLabel = "USAGE", description = "The new stack.usage file, its directory, or a variant.")
    Path current = Path.of("");

    @Option(
            names = "--tolerance",
            paramLabel = "AMOUNT",
            description = "How much a test's need may grow: bytes (512, 2k), a percentage (5%%), "
                    + "or a percentage with a floor (default: 5%%,256).")
    @Nullable
    String tolerance;

    @Option(
            names = "--observed-tolerance",
            paramLabel = "AMOUNT",
            description =
                    "The same for first runs, other threads, set-up and observed tests (default: the tolerance, with a floor of 48k).")
    @Nullable
    String observedTolerance;

    @Option(
            names = "--strict",
            description = "Also fail if tests were removed, only a shard is judged, or a new test deepened the suite.")
    boolean strict;

    @Option(names = "--max-kb", paramLabel = "KIB", description = "The most stack that any test may need.")
    @Nullable
    Integer maxKb;

    @Option(
            names = "--max-size-growth",
            paramLabel = "AMOUNT",
            description = "How much the build may grow, by the size.csv beside each usage file.")
    @Nullable
    String maxSizeGrowth;

    @Option(
            names = "--allow-different",
            paramLabel = "WHAT",
            split = ",",
            description = "Compare although the mode, jvm, platform or method differs.")
    List<Gate.Condition> mayDiffer = new ArrayList<>();

    @Option(names = "--junit-xml", paramLabel = "FILE", description = "Also write the verdicts as JUnit XML.")
    @Nullable
    Path junitXml;

    @Override
    public Integer call() {
        Gate gate = new Gate();
        Optional.ofNullable(tolerance).ifPresent(gate::tolerance);
        Optional.ofNullable(maxKb).ifPresent(gate::maxKb);
        Optional.ofNullable(maxSizeGrowth).ifPresent(gate::maxSizeGrowth);
        mayDiffer.forEach(gate::allowDifferent);
        Optional.ofNullable(observedTolerance).ifPresent(gate::observedTolerance);
        if (strict) {
            gate.strict();
        }
        Gate.Outcome outcome = baseline == null
                ? gate.check(sweep(current), display.progress())
                : gate.check(sweep(baseline), sweep(current), display.progress());
        output.write(outcome.report(), Format.TEXT);
        if (junitXml != null) {
            AtomicFile.write(junitXml, outcome::writeJUnitXml);
        }
        return outcome.passed() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }
}
