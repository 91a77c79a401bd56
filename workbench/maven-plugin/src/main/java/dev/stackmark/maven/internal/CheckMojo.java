package dev.stackmark.maven.internal;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.recorder.intermodule.Leftovers;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.Gate;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Fails the build if its tests need more stack than in the baseline, or than a limit. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CheckMojo extends StackmarkMojo {
    private static final String ACCEPT = "run \"mvn stackmark:baseline\" and commit what it writes";

    private static final String UNTRACED =
            "The worst test's trace does not show which method recurses. By its code, the nearest that it can reach: ";

    /** The directory of the baseline. It may be missing if maxKb is set. */
    @Parameter(property = "stackmark.baseline", defaultValue = BaselineMojo.USUAL_PLACE)
    File baseline;

    /** The most stack, in KiB, that any test may need. */
    @Parameter(property = "stackmark.maxKb")
    @Nullable
    Integer maxKb;

    /** How much a test's need may grow: bytes (512, 2k), a percentage (5%), or a percentage with a floor (5%,2k). */
    @Parameter(property = "stackmark.tolerance")
    @Nullable
    String tolerance;

    /** After a sweep, the same for first runs, other threads and set-up. */
    @Parameter(property = "stackmark.observedTolerance")
    @Nullable
    String observedTolerance;

    /** Also fails if tests were removed, or a new test raised the deepest need of the suite. */
    @Parameter(property = "stackmark.strict", defaultValue = "true")
    boolean strict;

    /** What may differ from the baseline besides the JVM's version, with a warning: mode, platform, method. */
    @Parameter(property = "stackmark.allowDifferent")
    List<String> allowDifferent = new ArrayList<>();

    @Override
    void run() throws MojoFailureException {
        ModuleResults results = results();
        Path accepted = baseline.toPath().resolve(SweepFiles.USAGE);
        if (skipsTests() || isRequested("baseline")) {
            getLog().info(
                            skipsTests()
                                    ? "Skipped, as the tests were."
                                    : "Skipped, as this build saves a new baseline.");
        } else if (!results.isAggregator() && results.update()) {
            conclude(judge(accepted, results.usageFile()), results);
        } else if (!results.isAggregator()
                && testFilter().isEmpty()
                && (results.hasTests() || Files.exists(accepted))) {
            throw results.nothingMeasured();
        }
    }

    private Gate.Outcome judge(Path accepted, Path current) {
        if (Files.exists(accepted)) {
            return gate().check(accepted, current, Progress.SILENT);
        }
        if (maxKb == null) {
            throw new BadInputException("there is no baseline in " + baseline + "; " + ACCEPT + ", or set maxKb");
        }
        return gate().check(current, Progress.SILENT);
    }

    private Gate gate() {
        Gate gate = new Gate().allowDifferent(Gate.Condition.JVM);
        Optional.ofNullable(maxKb).ifPresent(gate::maxKb);
        Optional.ofNullable(tolerance).ifPresent(gate::tolerance);
        Optional.ofNullable(observedTolerance).ifPresent(gate::observedTolerance);
        allowDifferent.forEach(name -> gate.allowDifferent(choice("allowDifferent", name, Gate.Condition.class)));
        if (strict) {
            testFilter()
                    .ifPresentOrElse(
                            filter -> getLog().warn("The check is not strict, as " + filter + " leaves tests out."),
                            gate::strict);
        }
        return gate;
    }

    private void conclude(Gate.Outcome outcome, ModuleResults results) throws MojoFailureException {
        List<String> suspects = outcome.failedTests().stream()
                .findFirst()
                .map(test -> suspects(test, results))
                .orElse(List.of());
        AtomicFile.write(results.directory().resolve("check.md"), out -> {
            outcome.report().write(Format.MARKDOWN, out);
            if (!suspects.isEmpty()) {
                out.write("\n" + UNTRACED + "`" + String.join("`, `", suspects).replaceAll("\\p{Cntrl}", " ") + "`.\n");
            }
        });
        if (outcome.passed()) {
            outcome.warnings().forEach(getLog()::warn);
            getLog().info("Stack check passed. " + outcome.headline());
            return;
        }
        log().showAsError(outcome.report());
        String hint = suspects.isEmpty() ? "" : UNTRACED + String.join(", ", suspects) + ". ";
        String remedy = baseline.exists() ? "If that is meant, " + ACCEPT + "." : "";
        throw new MojoFailureException(("Stack check failed: " + outcome.headline() + ". " + hint + remedy).strip());
    }

    /** None if the test's trace shows a cycle in the build's own code, since the report then has it. */
    private List<String> suspects(TestId test, ModuleResults results) {
        var code = new RecursiveMethods(Stream.concat(
                        Stream.of(project.getBuild().getTestOutputDirectory()),
                        session.getAllProjects().stream()
                                .map(module -> module.getBuild().getOutputDirectory()))
                .map(Path::of)
                .toList());
        List<FoldedTrace.Run> runs = Stream.ofNullable(
                        SweepFiles.read(results.usageFile()).traces().get(test))
                .flatMap(trace -> trace.runs().stream())
                .toList();
        boolean traced = runs.stream().noneMatch(run -> run.frames().contains(Leftovers.REMARK))
                && runs.stream()
                        .anyMatch(run ->
                                run.repeats() > 1 && run.frames().stream().anyMatch(code::owns));
        return traced ? List.of() : code.reachedBy(test);
    }
}
